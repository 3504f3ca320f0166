package io.quadflux.cobra.network;

import io.quadflux.cobra.genes.Genes;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import java.util.Collections;
import java.util.List;

/**
 * A model: its columns are reactions, and its rows are metabolites followed by other constraints.
 *
 * @param fixed the LP without its growth terms
 * @param quadratic the rest of the objective, which a model for the analyses never has
 * @param metaboliteNames a descriptive name, possibly empty, for each row that is a metabolite
 * @param reactionNames the same for each column
 */
public record Network(
    LinearProgram fixed,
    GrowthTerms growth,
    List<QuadraticProgram.Term> quadratic,
    List<String> metaboliteNames,
    List<String> reactionNames,
    List<Role> roles,
    Genes genes,
    Compartments compartments,
    EnzymeTables enzymeTables) {

  /** Copies the lists. */
  public Network {
    quadratic = List.copyOf(quadratic);
    metaboliteNames = List.copyOf(metaboliteNames);
    reactionNames = List.copyOf(reactionNames);
    roles = List.copyOf(roles);
  }

  /** Takes every row of an LP for a metabolite and every column for a reaction. */
  public static Network of(LinearProgram program) {
    return new Network(
        program,
        GrowthTerms.NONE,
        List.of(),
        Collections.nCopies(program.rowCount(), ""),
        Collections.nCopies(program.columnCount(), ""),
        Collections.nCopies(program.columnCount(), Role.REACTION),
        Genes.NONE,
        Compartments.NONE,
        EnzymeTables.NONE);
  }

  /** Returns the same names over other numbers. Added rows and columns are nameless auxiliaries. */
  public Network with(LinearProgram program, GrowthTerms terms) {
    return new Network(
        program,
        terms,
        quadratic,
        metaboliteNames,
        reactionNames,
        roles,
        genes,
        compartments,
        enzymeTables);
  }

  /** Returns the same model with other genes and rules. */
  public Network withGenes(Genes others) {
    return new Network(
        fixed,
        growth,
        quadratic,
        metaboliteNames,
        reactionNames,
        roles,
        others,
        compartments,
        enzymeTables);
  }

  /** Returns the same model with other quadratic terms. */
  public Network withQuadratic(List<QuadraticProgram.Term> terms) {
    return new Network(
        fixed,
        growth,
        terms,
        metaboliteNames,
        reactionNames,
        roles,
        genes,
        compartments,
        enzymeTables);
  }

  /** Returns the quadratic terms on an LP that begins with the model's columns. */
  public QuadraticProgram quadraticOn(LinearProgram program) {
    QuadraticProgram.Builder builder = QuadraticProgram.builder(program);
    quadratic.forEach(term -> builder.term(term.first(), term.second(), term.coefficient()));
    return builder.build();
  }

  /** Returns whether row i is a metabolite, rather than a coupling or other constraint. */
  public boolean isMetabolite(int i) {
    return i < metaboliteNames.size();
  }

  /** Returns the descriptive name of row i, or the empty text. */
  public String metaboliteName(int i) {
    return isMetabolite(i) ? metaboliteNames.get(i) : "";
  }

  /** Returns the descriptive name of column j, or the empty text. */
  public String reactionName(int j) {
    return j < reactionNames.size() ? reactionNames.get(j) : "";
  }

  /** Returns what the file says column j is. */
  public Role role(int j) {
    return j < roles.size() ? roles.get(j) : Role.AUXILIARY;
  }
}
