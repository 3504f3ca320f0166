package io.quadflux.cobra.mat;

import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.NetworkBuilder;
import io.quadflux.cobra.network.Role;
import io.quadflux.model.Sense;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Reads a model of the COBRA Toolbox or RAVEN, whose LP is [S E; C D] x against (b; d), with the
 * senses csense and dsense. Older files hold the whole matrix as A, with S absent or its leading
 * block.
 */
public final class MatReader {
  /** The row of a metabolite that has no balance. */
  private static final int NO_ROW = -1;

  private final MatFields fields;
  private final NetworkBuilder network;
  private final MatAnnotations annotations;

  private MatReader(MatFields fields, NetworkBuilder network) {
    this.fields = fields;
    this.network = network;
    this.annotations = new MatAnnotations(fields, network);
  }

  /** Adds the model in a MAT file to a builder, or throws {@link FormatException}. */
  public static void read(InputStream bytes, NetworkBuilder network) throws IOException {
    new MatReader(MatContainer.findModel(bytes), network).readModel();
  }

  private void readModel() {
    refuseIntegers();
    if (fields.isText("modelID")) {
      network.name(fields.texts("modelID").get(0));
    }
    network.sense(sense());
    String matrix = matrixName();
    int metabolites = fields.rows(matrix);
    int reactions = fields.columns(matrix);
    int constraints = Math.max(fields.rows("C"), fields.rows("D"));
    int variables = Math.max(fields.columns("E"), fields.columns("D"));
    int[] rows = addMetabolites(metabolites);
    int[] couplings = addConstraints(constraints);
    addReactions(reactions, boundaryReactions(matrix, rows));
    addVariables(variables);
    addBlock(matrix, rows, 0, reactions);
    addBlock("C", couplings, 0, reactions);
    addBlock("E", rows, reactions, variables);
    addBlock("D", couplings, reactions, variables);
    addQuadraticTerms(reactions, variables);
  }

  /** The objective has ½ xᵀF x, over the reactions alone or over all variables. */
  private void addQuadraticTerms(int reactions, int variables) {
    int size = fields.rows("F") == reactions ? reactions : reactions + variables;
    if (fields.hasNonzero("F")) {
      fields.forEachEntry(
          "F",
          size,
          size,
          (i, j, value) -> {
            if (!(value instanceof Amount.Finite entry)) {
              throw new FormatException("the quadratic objective F has an infinite entry");
            }
            network.addQuadraticTerm(i, j, entry.value().scalb(-1));
          });
    }
  }

  private void refuseIntegers() {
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
    int rows = fields.has("b") ? sideCount() : fields.rows("S");
    if (fields.rows("A") == rows
        && fields.columns("A") == fields.length("lb")
        && !fields.has("C")) {
      network.warn("the model has both S and A; A is used");
      return "A";
    }
    network.warn("the model has both S and A; S is used, since A does not fit the other fields");
    return "S";
  }

  private int sideCount() {
    return fields.rows("b") == 1 ? fields.columns("b") : fields.rows("b");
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

  /**
   * Returns the row of each. Those of an A past its named metabolites are coupling constraints.
   * RAVEN marks metabolites beyond the boundary as unconstrained, and removes them to solve.
   */
  private int[] addMetabolites(int count) {
    boolean extendsS = fields.has("S") && fields.length("mets") == fields.rows("S");
    int named = extendsS ? Math.min(count, fields.rows("S")) : count;
    List<String> ids = fields.ids("mets", named, "metabolite");
    List<String> names = fields.labels("metNames", named);
    List<String> compartments = annotations.readCompartments(ids);
    List<Amount> isOutside = fields.vectorOrZeros("unconstrained", named);
    // RAVEN's b may have a column of lower sides and one of upper sides, and then no senses.
    String side = fields.has("dxdt") ? "dxdt" : "b";
    boolean isRanged = fields.rows(side) == count && fields.columns(side) == 2;
    List<Amount> sides = isRanged ? fields.column(side, 0) : fields.vectorOrZeros(side, count);
    List<Amount> upper = isRanged ? fields.column(side, 1) : sides;
    List<String> senses =
        isRanged ? Collections.nCopies(count, "E") : fields.senses("csense", count, "E");
    int[] rows = new int[count];
    for (int i = 0; i < count; i++) {
      if (i >= named) {
        rows[i] = network.addConstraint("row" + (i + 1), senses.get(i), sides.get(i), upper.get(i));
      } else if (isOutside.get(i).equals(Amount.ZERO)) {
        rows[i] =
            network.addMetabolite(
                ids.get(i), names.get(i), senses.get(i), sides.get(i), upper.get(i));
        network.place(rows[i], compartments.get(i));
      } else {
        rows[i] = NO_ROW;
      }
    }
    return rows;
  }

  private int[] addConstraints(int count) {
    if (count > 0 && !fields.has("dsense")) {
      network.warn("the model has no dsense, so its coupling constraints are read as C v <= d");
    }
    List<String> ids = fields.ids("ctrs", count, "constraint");
    List<String> senses = fields.senses("dsense", count, "L");
    List<Amount> sides = fields.vector("d", count);
    return IntStream.range(0, count)
        .map(i -> network.addConstraint(ids.get(i), senses.get(i), sides.get(i)))
        .toArray();
  }

  private BitSet boundaryReactions(String matrix, int[] rows) {
    BitSet found = new BitSet();
    if (fields.has("unconstrained")) {
      fields.forEachEntry(
          matrix,
          rows.length,
          fields.columns(matrix),
          (i, j, value) -> found.set(j, found.get(j) || rows[i] == NO_ROW));
    }
    return found;
  }

  private void addReactions(int count, BitSet isBoundary) {
    List<String> ids = fields.ids("rxns", count, "reaction");
    List<String> names = fields.labels("rxnNames", count);
    addColumns(ids, names, j -> isBoundary.get(j) ? Role.BOUNDARY : Role.REACTION, "");
    annotations.readGenes(ids);
  }

  private void addVariables(int count) {
    List<String> ids = fields.ids("evars", count, "variable");
    addColumns(ids, fields.labels("evarNames", count), j -> Role.AUXILIARY, "evar");
  }

  private void addColumns(
      List<String> ids, List<String> names, IntFunction<Role> role, String prefix) {
    List<Amount> lower = fields.vector(prefix + "lb", ids.size());
    List<Amount> upper = fields.vector(prefix + "ub", ids.size());
    List<Amount> cost = fields.vectorOrZeros(prefix + "c", ids.size());
    for (int j = 0; j < ids.size(); j++) {
      network.addReaction(
          ids.get(j), names.get(j), role.apply(j), lower.get(j), upper.get(j), cost.get(j));
    }
  }

  private void addBlock(String name, int[] rows, int firstColumn, int columns) {
    fields.forEachEntry(
        name,
        rows.length,
        columns,
        (i, j, value) -> {
          if (rows[i] != NO_ROW) {
            network.addEntry(rows[i], firstColumn + j, value);
          }
        });
  }
}
