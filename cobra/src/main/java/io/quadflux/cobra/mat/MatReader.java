package io.quadflux.cobra.mat;

import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.NetworkBuilder;
import io.quadflux.cobra.network.Role;
import io.quadflux.model.Sense;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;

/**
 * Reads a model of the COBRA Toolbox, whose LP is [S E; C D] x against (b; d), with the senses
 * csense and dsense. Older files hold the whole matrix as A, with S absent or its leading block.
 */
public final class MatReader {
  private final MatFields fields;
  private final NetworkBuilder network;

  private MatReader(MatFields fields, NetworkBuilder network) {
    this.fields = fields;
    this.network = network;
  }

  /** Adds the model in a MAT file to a builder, or throws {@link FormatException}. */
  public static void read(InputStream bytes, NetworkBuilder network) throws IOException {
    new MatReader(MatContainer.findModel(bytes), network).readModel();
  }

  private void readModel() {
    refuseWhatIsNotLinear();
    if (fields.isText("modelID")) {
      network.name(fields.texts("modelID").get(0));
    }
    network.sense(sense());
    String matrix = matrixName();
    int metabolites = fields.rows(matrix);
    int reactions = fields.columns(matrix);
    int constraints = Math.max(fields.rows("C"), fields.rows("D"));
    int variables = Math.max(fields.columns("E"), fields.columns("D"));
    addMetabolites(metabolites);
    addConstraints(constraints);
    addReactions(reactions);
    addVariables(variables);
    fields.forEachEntry(matrix, metabolites, reactions, network::addEntry);
    addBlock("C", metabolites, constraints, 0, reactions);
    addBlock("E", 0, metabolites, reactions, variables);
    addBlock("D", metabolites, constraints, reactions, variables);
  }

  private void refuseWhatIsNotLinear() {
    if (fields.hasNonzero("F")) {
      throw new FormatException("the quadratic objective F is not supported");
    }
    for (String name : List.of("vartype", "varType")) {
      if (fields.isText(name) && !String.join("", fields.texts(name)).matches("[Cc]*")) {
        throw new FormatException(name + " asks for integer variables, which are not supported");
      }
    }
  }

  /** Where a file has both, A is the LP if the right-hand side fits it: it then extends S. */
  private String matrixName() {
    if (!fields.has("S") || !fields.has("A")) {
      return fields.has("S") ? "S" : "A";
    }
    int rows = fields.has("b") ? fields.length("b") : fields.rows("S");
    if (fields.rows("A") == rows
        && fields.columns("A") == fields.length("lb")
        && !fields.has("C")) {
      network.warn("the model has both S and A; A is used");
      return "A";
    }
    network.warn("the model has both S and A; S is used, since A does not fit the other fields");
    return "S";
  }

  private Sense sense() {
    for (String name : List.of("osenseStr", "osense")) {
      if (fields.has(name)) {
        return fields.isText(name) ? namedSense(name) : numberedSense(name);
      }
    }
    return Sense.MAXIMIZE;
  }

  private Sense namedSense(String name) {
    String text = String.join("", fields.texts(name)).toLowerCase(Locale.ROOT);
    if (!text.startsWith("max") && !text.startsWith("min")) {
      throw new FormatException(name + " is '" + text + "', not max or min");
    }
    return text.startsWith("max") ? Sense.MAXIMIZE : Sense.MINIMIZE;
  }

  private Sense numberedSense(String name) {
    Amount value = fields.vector(name, 1).get(0);
    if (!value.equals(Amount.ONE) && !value.equals(Amount.of(-1))) {
      throw new FormatException(name + " is neither -1 (maximise) nor 1 (minimise)");
    }
    return value.equals(Amount.ONE) ? Sense.MINIMIZE : Sense.MAXIMIZE;
  }

  /** The rows of an A past its named metabolites are coupling constraints. */
  private void addMetabolites(int count) {
    boolean extendsS = fields.has("S") && fields.length("mets") == fields.rows("S");
    int named = extendsS ? Math.min(count, fields.rows("S")) : count;
    List<String> ids = fields.ids("mets", named, "metabolite");
    List<String> names = fields.labels("metNames", named);
    List<String> senses = fields.senses("csense", count, "E");
    List<Amount> sides = fields.vectorOrZeros(fields.has("dxdt") ? "dxdt" : "b", count);
    for (int i = 0; i < count; i++) {
      if (i < named) {
        network.addMetabolite(ids.get(i), names.get(i), senses.get(i), sides.get(i));
      } else {
        network.addConstraint("row" + (i + 1), senses.get(i), sides.get(i));
      }
    }
  }

  private void addConstraints(int count) {
    if (count > 0 && !fields.has("dsense")) {
      network.warn("the model has no dsense, so its coupling constraints are read as C v <= d");
    }
    List<String> ids = fields.ids("ctrs", count, "constraint");
    List<String> senses = fields.senses("dsense", count, "L");
    List<Amount> sides = fields.vector("d", count);
    for (int i = 0; i < count; i++) {
      network.addConstraint(ids.get(i), senses.get(i), sides.get(i));
    }
  }

  private void addReactions(int count) {
    List<String> ids = fields.ids("rxns", count, "reaction");
    addColumns(ids, fields.labels("rxnNames", count), Role.REACTION, "");
  }

  private void addVariables(int count) {
    List<String> ids = fields.ids("evars", count, "variable");
    addColumns(ids, fields.labels("evarNames", count), Role.AUXILIARY, "evar");
  }

  private void addColumns(List<String> ids, List<String> names, Role role, String prefix) {
    List<Amount> lower = fields.vector(prefix + "lb", ids.size());
    List<Amount> upper = fields.vector(prefix + "ub", ids.size());
    List<Amount> cost = fields.vectorOrZeros(prefix + "c", ids.size());
    for (int j = 0; j < ids.size(); j++) {
      network.addReaction(ids.get(j), names.get(j), role, lower.get(j), upper.get(j), cost.get(j));
    }
  }

  private void addBlock(String name, int firstRow, int rows, int firstColumn, int columns) {
    fields.forEachEntry(
        name,
        rows,
        columns,
        (i, j, value) -> network.addEntry(firstRow + i, firstColumn + j, value));
  }
}
