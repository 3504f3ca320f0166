package io.quadflux.cobra;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.batch.Rounding;
import io.quadflux.cobra.network.Network;
import io.quadflux.cobra.network.Prices;
import io.quadflux.cobra.network.Role;
import io.quadflux.cobra.optima.Parsimony;
import io.quadflux.cobra.store.Spreadsheet;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A flux balance analysis: a model's solution in a biologist's terms.
 *
 * <pre>{@code
 * MetabolicModel model = ModelFiles.read(Path.of("e_coli_core.xml"));
 * FluxBalance result = FluxBalance.solve(model, Solver.create());
 * Rational uptake = result.flux("EX_glc__D_e");
 * }</pre>
 *
 * <p>Only an optimum has numbers: on any other status, asking for one is an {@link
 * IllegalStateException}.
 */
public final class FluxBalance {
  private final MetabolicModel model;
  private final Solution solution;

  private FluxBalance(MetabolicModel model, Solution solution) {
    this.model = model;
    this.solution = solution;
  }

  /** Solves a model that does not depend on the growth rate. */
  public static FluxBalance solve(MetabolicModel model, Solver solver) {
    return new FluxBalance(model, solver.solve(model.program()));
  }

  /** Reads a solution of the model's {@link MetabolicModel#program}, however it was found. */
  public static FluxBalance of(MetabolicModel model, Solution solution) {
    if (!(solution.problem() instanceof LinearProgram lp && model.program().sharesMatrixWith(lp))) {
      throw new IllegalArgumentException("the solution is not one of " + model.name());
    }
    return new FluxBalance(model, solution);
  }

  /** Returns the solution of the LP, with its status, evidence and basis. */
  public Solution solution() {
    return solution;
  }

  /** Returns the optimal value. */
  public Rational objective() {
    return optimum().objective();
  }

  /**
   * Returns, of all optima, one with the least {@link #totalFlux}, as parsimonious FBA does. It has
   * the same prices, and is checked anew. Without an optimum, this result is returned as it is.
   */
  public FluxBalance parsimonious(Solver solver) {
    return solution.status() == Status.OPTIMAL
        ? new FluxBalance(model, Parsimony.of(solution, this::isReaction, solver))
        : this;
  }

  /** Returns the sum of the magnitudes of the reactions' fluxes, to the tolerance's digits. */
  public Rational totalFlux() {
    List<Rational> fluxes = optimum().primal();
    Rational total = Rational.ZERO;
    for (int j = 0; j < fluxes.size(); j++) {
      total = isReaction(j) ? total.add(fluxes.get(j).abs()) : total;
    }
    return new Rounding(solution.tolerance()).round(total);
  }

  /** Returns a reaction's flux. */
  public Rational flux(String reaction) {
    return optimum().primal().get(model.column(reaction));
  }

  /** Returns the objective's change per unit of net production that is demanded of a metabolite. */
  public Rational shadowPrice(String metabolite) {
    return optimum().dual().get(model.row(metabolite));
  }

  /** Returns the objective's change per unit by which a reaction's active bound is raised. */
  public Rational reducedCost(String reaction) {
    return reducedCost(model.column(reaction));
  }

  /** Returns why the model is infeasible, if it is, and not merely by two crossed bounds. */
  public Optional<Conflict> conflict() {
    LinearProgram program = solution.program();
    if (solution.status() == Status.INFEASIBLE
        && solution.evidence().orElseThrow() instanceof Evidence.Infeasibility proof
        && program.crossedBounds().isEmpty()) {
      return Optional.of(Conflict.of(solution, proof.farkas()));
    }
    return Optional.empty();
  }

  /** Writes CSV with a line a reaction: its id, name, flux, reduced cost and bounds. */
  public void writeFluxes(Path file) throws IOException {
    List<Rational> fluxes = optimum().primal();
    LinearProgram program = solution.program();
    Network network = model.fixedNetwork();
    Spreadsheet.write(
        file,
        List.of("reaction", "name", "flux", "reduced_cost", "lower_bound", "upper_bound"),
        fluxes.size(),
        j ->
            List.of(
                Spreadsheet.text(program.columnName(j)),
                Spreadsheet.text(network.reactionName(j)),
                Spreadsheet.number(fluxes.get(j)),
                Spreadsheet.number(reducedCost(j)),
                Spreadsheet.number(program.columnLower(j), "-inf"),
                Spreadsheet.number(program.columnUpper(j), "inf")));
  }

  /** Writes CSV with a line a metabolite or coupling constraint: its id, name and shadow price. */
  public void writeShadowPrices(Path file) throws IOException {
    List<Rational> prices = optimum().dual();
    Network network = model.fixedNetwork();
    Spreadsheet.write(
        file,
        List.of("metabolite", "name", "shadow_price"),
        prices.size(),
        i ->
            List.of(
                Spreadsheet.text(solution.program().rowName(i)),
                Spreadsheet.text(network.metaboliteName(i)),
                Spreadsheet.number(prices.get(i))));
  }

  private boolean isReaction(int j) {
    return model.network().role(j) != Role.AUXILIARY;
  }

  private Rational reducedCost(int j) {
    return Prices.ofColumn(solution, j, solution.program().cost(j), optimum().dual());
  }

  private Evidence.Optimum optimum() {
    if (solution.status() == Status.OPTIMAL
        && solution.evidence().orElseThrow() instanceof Evidence.Optimum optimum) {
      return optimum;
    }
    throw new IllegalStateException("there is no optimum: " + solution.status().label());
  }
}
