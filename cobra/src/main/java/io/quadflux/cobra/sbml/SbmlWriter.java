package io.quadflux.cobra.sbml;

import com.ctc.wstx.stax.WstxOutputFactory;
import io.quadflux.arith.Rational;
import io.quadflux.cobra.genes.GeneRule;
import io.quadflux.cobra.network.Balances;
import io.quadflux.cobra.network.Compartments;
import io.quadflux.cobra.network.Network;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Sense;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Writes SBML level 3 with every digit: with fbc version 2, or 3 for a quadratic objective. */
public final class SbmlWriter {
  private static final String CORE = "http://www.sbml.org/sbml/level3/version1/core";
  private static final String FBC = "http://www.sbml.org/sbml/level3/version1/fbc/version";
  private static final String XHTML = "http://www.w3.org/1999/xhtml";

  private final XmlOutput xml;
  private final Network network;
  private final LinearProgram program;
  private final Compartments compartments;

  /** A model's elements share one space of ids, and those of compartments have no prefix. */
  private final Set<String> compartmentIds = new HashSet<>();

  /** The id of the parameter for each bound, by the bound's spelling. */
  private final Map<String, String> parameters = new LinkedHashMap<>();

  private SbmlWriter(XmlOutput xml, Network network, LinearProgram program) {
    this.xml = xml;
    this.network = network;
    this.program = program;
    this.compartments = network.compartments().completed(program.rowCount());
    compartments.names().keySet().forEach(id -> compartmentIds.add(compartment(id)));
  }

  /** Writes a model that has no growth terms, and no fraction that lacks a decimal. */
  public static void write(Network network, Writer out, Consumer<String> warnings)
      throws IOException {
    try {
      XMLStreamWriter stream = new WstxOutputFactory().createXMLStreamWriter(out);
      stream.writeStartDocument("UTF-8", "1.0");
      LinearProgram program = Balances.only(network.fixed(), warnings);
      new SbmlWriter(new XmlOutput(stream), network, program).writeDocument();
      stream.writeCharacters("\n");
      stream.close();
    } catch (XMLStreamException e) {
      throw e.getNestedException() instanceof IOException cause
          ? cause
          : new IOException(e.getMessage(), e);
    }
  }

  private void writeDocument() throws XMLStreamException, IOException {
    xml.open("sbml", "level", "3", "version", "1", "fbc:required", "false");
    xml.attributes("xmlns", CORE, "xmlns:fbc", FBC + (isQuadratic() ? 3 : 2));
    String id = program.name().replaceAll("\\W", "_").replaceFirst("^(?=\\d|$)", "_");
    xml.open("model", "id", unused(id), "fbc:strict", "false");
    writeCompartments();
    writeSpecies();
    writeParameters();
    xml.open("listOfReactions");
    for (int j = 0; j < program.columnCount(); j++) {
      writeReaction(j);
    }
    xml.close();
    writeObjective();
    writeGenes();
    xml.closeDownTo(0);
  }

  private void writeCompartments() throws XMLStreamException {
    if (compartments.names().isEmpty()) {
      return;
    }
    xml.open("listOfCompartments");
    for (Map.Entry<String, String> one : compartments.names().entrySet()) {
      xml.leaf("compartment", "id", compartment(one.getKey()), "name", one.getValue());
      xml.attributes("constant", "true");
    }
    xml.close();
  }

  private void writeGenes() throws XMLStreamException {
    if (network.genes().names().isEmpty()) {
      return;
    }
    xml.open("fbc:listOfGeneProducts");
    for (Map.Entry<String, String> one : network.genes().names().entrySet()) {
      xml.leaf("fbc:geneProduct", "fbc:id", gene(one.getKey()), "fbc:label", one.getKey());
      if (!one.getValue().isEmpty()) {
        xml.attributes("fbc:name", one.getValue());
      }
    }
    xml.close();
  }

  private void writeSpecies() throws XMLStreamException {
    if (program.rowCount() == 0) {
      return;
    }
    xml.open("listOfSpecies");
    for (int i = 0; i < program.rowCount(); i++) {
      xml.leaf("species", "id", species(i), "name", network.metaboliteName(i));
      xml.attributes("compartment", compartment(compartments.of(i)));
      xml.attributes("hasOnlySubstanceUnits", "false", "boundaryCondition", "false");
      xml.attributes("constant", "false");
    }
    xml.close();
  }

  private void writeParameters() throws XMLStreamException, IOException {
    for (int j = 0; j < program.columnCount(); j++) {
      parameter(program.columnLower(j), "-INF");
      parameter(program.columnUpper(j), "INF");
    }
    xml.open("listOfParameters");
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      xml.leaf("parameter", "id", parameter.getValue(), "value", parameter.getKey());
      xml.attributes("constant", "true");
    }
    xml.close();
  }

  private void writeReaction(int j) throws XMLStreamException, IOException {
    Rational lower = program.columnLower(j);
    xml.open("reaction", "id", reaction(j), "name", network.reactionName(j), "fast", "false");
    xml.attributes("reversible", String.valueOf(lower == null || lower.signum() < 0));
    xml.attributes("fbc:lowerFluxBound", parameter(lower, "-INF"));
    xml.attributes("fbc:upperFluxBound", parameter(program.columnUpper(j), "INF"));
    GeneRule rule = network.genes().rule(j);
    int inside = xml.depth();
    if (rule instanceof GeneRule.Flawed) {
      xml.open("notes");
      xml.open("p", "xmlns", XHTML);
      xml.text(SbmlGenes.NOTE + ": " + rule.text());
      xml.closeDownTo(inside);
    }
    writeSide("listOfReactants", j, -1);
    writeSide("listOfProducts", j, 1);
    if (rule instanceof GeneRule.Gene || rule instanceof GeneRule.Group) {
      xml.open("fbc:geneProductAssociation");
      writeAssociation(rule);
    }
    xml.closeDownTo(inside - 1);
  }

  private void writeAssociation(GeneRule rule) throws XMLStreamException {
    if (rule instanceof GeneRule.Group group) {
      xml.open(group.operator() == GeneRule.Operator.AND ? "fbc:and" : "fbc:or");
      for (GeneRule part : group.parts()) {
        writeAssociation(part);
      }
      xml.close();
    } else {
      xml.leaf("fbc:geneProductRef", "fbc:geneProduct", gene(rule.text()));
    }
  }

  private void writeSide(String list, int j, int sign) throws XMLStreamException, IOException {
    int outside = xml.depth();
    for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
      if (program.entryValue(k).signum() == sign) {
        if (xml.depth() == outside) {
          xml.open(list);
        }
        xml.leaf("speciesReference", "species", species(program.entryRow(k)), "constant", "true");
        xml.attributes("stoichiometry", decimal(program.entryValue(k).abs()));
      }
    }
    xml.closeDownTo(outside);
  }

  private void writeObjective() throws XMLStreamException, IOException {
    int[] costly =
        IntStream.range(0, program.columnCount()).filter(j -> !program.cost(j).isZero()).toArray();
    if (costly.length == 0 && !isQuadratic()) {
      return;
    }
    int outside = xml.depth();
    String type = program.sense() == Sense.MAXIMIZE ? "maximize" : "minimize";
    xml.open("fbc:listOfObjectives", "fbc:activeObjective", unused("objective"));
    xml.open("fbc:objective", "fbc:id", unused("objective"), "fbc:type", type);
    xml.open("fbc:listOfFluxObjectives");
    for (int j : costly) {
      writeTerm(j, program.cost(j), "linear");
    }
    for (QuadraticProgram.Term term : network.quadratic()) {
      writeTerm(term.first(), term.coefficient(), "quadratic");
      if (term.second() != term.first()) {
        xml.attributes("fbc:reaction2", reaction(term.second()));
      }
    }
    xml.closeDownTo(outside);
  }

  private void writeTerm(int j, Rational coefficient, String type)
      throws XMLStreamException, IOException {
    xml.leaf("fbc:fluxObjective", "fbc:reaction", reaction(j));
    xml.attributes("fbc:coefficient", decimal(coefficient));
    if (isQuadratic()) {
      xml.attributes("fbc:variableType", type);
    }
  }

  private boolean isQuadratic() {
    return !network.quadratic().isEmpty();
  }

  private String unused(String id) {
    return compartmentIds.contains(id) ? unused(id + "_") : id;
  }

  private static String compartment(String id) {
    return SbmlIds.encode(id, SbmlIds.COMPARTMENT);
  }

  private static String gene(String id) {
    return SbmlIds.encode(id, SbmlIds.GENE);
  }

  private String species(int i) {
    return SbmlIds.encode(program.rowName(i), SbmlIds.SPECIES);
  }

  private String reaction(int j) {
    return SbmlIds.encode(program.columnName(j), SbmlIds.REACTION);
  }

  private String parameter(@Nullable Rational bound, String absent) throws IOException {
    String text = bound == null ? absent : decimal(bound);
    return parameters.computeIfAbsent(text, key -> unused("bound" + (parameters.size() + 1)));
  }

  private static String decimal(Rational value) throws IOException {
    String text = value.toString();
    if (text.contains("/")) {
      throw new IOException(
          "SBML cannot hold " + text + " exactly; write .mps, .json or .yml instead");
    }
    return text;
  }
}
