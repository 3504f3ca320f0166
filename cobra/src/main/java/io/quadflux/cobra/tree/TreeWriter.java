package io.quadflux.cobra.tree;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.genes.GeneRule;
import io.quadflux.cobra.network.Balances;
import io.quadflux.cobra.network.Compartments;
import io.quadflux.cobra.network.Lists;
import io.quadflux.cobra.network.Network;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes COBRApy's tree of a model with every digit. */
public final class TreeWriter {
  private final Sink out;
  private final Network network;
  private final LinearProgram program;
  private final Compartments compartments;
  private final List<String> misspelled = new ArrayList<>();

  private TreeWriter(Sink out, Network network, LinearProgram program) {
    this.out = out;
    this.network = network;
    this.program = program;
    this.compartments = network.compartments().completed(program.rowCount());
  }

  /** Writes the members of the object of a model that has no growth terms. */
  public static void write(Network network, Sink out, Consumer<String> warnings)
      throws IOException {
    TreeWriter writer = new TreeWriter(out, network, Balances.only(network.fixed(), warnings));
    writer.writeModel();
    if (network.fixed().sense() == Sense.MINIMIZE) {
      warnings.accept("COBRApy ignores \"objective_direction\"; tell it to minimise");
    }
    if (!writer.misspelled.isEmpty()) {
      warnings.accept(
          "a gene's id reads as an operator or bracket, which only SBML can tell apart, in the"
              + " rules of "
              + Lists.abridge(writer.misspelled));
    }
  }

  private void writeModel() throws IOException {
    out.key("id").text(program.name());
    out.key("version").text("1");
    if (program.sense() == Sense.MINIMIZE) {
      out.key("objective_direction").text("min");
    }
    out.key("metabolites").startList();
    for (int i = 0; i < program.rowCount(); i++) {
      startEntry(program.rowName(i), network.metaboliteName(i));
      out.key("compartment").text(compartments.of(i));
      out.endObject();
    }
    out.endList();
    out.key("reactions").startList();
    for (int j = 0; j < program.columnCount(); j++) {
      writeReaction(j);
    }
    out.endList();
    out.key("genes").startList();
    for (Map.Entry<String, String> gene : network.genes().names().entrySet()) {
      startEntry(gene.getKey(), gene.getValue());
      out.endObject();
    }
    out.endList();
    out.key("compartments").startObject();
    for (Map.Entry<String, String> compartment : compartments.names().entrySet()) {
      out.key(compartment.getKey()).text(compartment.getValue());
    }
    out.endObject();
  }

  private void startEntry(String id, String name) throws IOException {
    out.startObject();
    out.key("id").text(id);
    out.key("name").text(name);
  }

  private void writeReaction(int j) throws IOException {
    startEntry(program.columnName(j), network.reactionName(j));
    out.key("metabolites").startObject();
    for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
      out.key(program.rowName(program.entryRow(k))).number(program.entryValue(k).toString());
    }
    out.endObject();
    writeBound("lower_bound", program.columnLower(j), "-inf");
    writeBound("upper_bound", program.columnUpper(j), "inf");
    writeRule(j);
    if (!program.cost(j).isZero()) {
      out.key("objective_coefficient").number(program.cost(j).toString());
    }
    out.endObject();
  }

  private void writeBound(String key, @Nullable Rational value, String absent) throws IOException {
    if (value == null) {
      out.key(key).text(absent);
    } else {
      out.key(key).number(value.toString());
    }
  }

  private void writeRule(int j) throws IOException {
    GeneRule rule = network.genes().rule(j);
    String text = rule.text();
    out.key("gene_reaction_rule").text(text);
    if (!(rule instanceof GeneRule.Flawed)
        && !GeneRule.parse(text, network.genes().names()::containsKey).equals(rule)) {
      misspelled.add(program.columnName(j));
    }
  }
}
