package io.quadflux.cobra;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.network.Network;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The test of stoichiometric consistency, problem 2 of Ma et al. (2017): can every metabolite have
 * a mass between α and β that all internal reactions conserve?
 *
 * <p>The problem maximises Σ z with Sᵀm = 0, z ≤ m, 0 ≤ z ≤ α and 0 ≤ m ≤ β. Writing m = z + w with
 * 0 ≤ w ≤ β − α has the same optima, and saves a row for each metabolite.
 */
public final class Consistency {
  /** The usual smallest mass that counts as one. */
  public static final Rational DEFAULT_ALPHA = Rational.decimal(1, -4);

  /** The usual largest mass. */
  public static final Rational DEFAULT_BETA = Rational.decimal(1, 4);

  /** The share of α that a mass must reach, which leaves room for a solve in double. */
  private static final Rational REACHED = Rational.parse("0.999999");

  /**
   * What the test found.
   *
   * @param status how the solve ended; only {@code OPTIMAL} is a verdict
   * @param unconserved the metabolites whose mass stays below α; empty without a verdict
   * @param excluded the reactions that were not taken for internal ones
   */
  public record Result(Status status, List<String> unconserved, List<String> excluded) {
    /** Copies the lists. */
    public Result {
      unconserved = List.copyOf(unconserved);
      excluded = List.copyOf(excluded);
    }

    /** Returns whether every metabolite was shown to have a mass. */
    public boolean isConsistent() {
      return status == Status.OPTIMAL && unconserved.isEmpty();
    }
  }

  private final MetabolicModel model;
  private final BitSet internal;
  private final Rational alpha;
  private final Rational beta;

  private Consistency(MetabolicModel model, BitSet internal, Rational alpha, Rational beta) {
    this.model = model;
    this.internal = internal;
    this.alpha = alpha;
    this.beta = beta;
  }

  /**
   * Prepares the test of a model that does not depend on the growth rate. A reaction is internal
   * unless it lacks reactants or products, touches a boundary species, or makes biomass.
   */
  public static Consistency of(MetabolicModel model) {
    BitSet internal = InternalReactions.of(model.fixedNetwork());
    return new Consistency(model, internal, DEFAULT_ALPHA, DEFAULT_BETA);
  }

  /** Returns a copy with other limits on the masses, 0 &lt; α ≤ β. */
  public Consistency withMasses(Rational least, Rational most) {
    if (least.signum() <= 0 || least.compareTo(most) > 0) {
      throw new IllegalArgumentException("alpha must be above 0 and at most beta");
    }
    return new Consistency(model, internal, least, most);
  }

  /** Returns a copy that does, or does not, count a reaction as internal. */
  public Consistency withInternal(String reaction, boolean isInternal) {
    BitSet changed = (BitSet) internal.clone();
    changed.set(model.column(reaction), isInternal);
    return new Consistency(model, changed, alpha, beta);
  }

  /** Runs the test. */
  public Result run(Solver solver) {
    Network network = model.fixedNetwork();
    Solution solution = solver.solve(massProgram(network));
    List<String> unconserved = new ArrayList<>();
    for (int i = 0; i < network.fixed().rowCount() && solution.status() == Status.OPTIMAL; i++) {
      if (InternalReactions.isSubstance(network, i)
          && solution.primal("z" + i).compareTo(alpha.multiply(REACHED)) < 0) {
        unconserved.add(network.fixed().rowName(i));
      }
    }
    List<String> excluded = new ArrayList<>();
    for (int j = 0; j < network.fixed().columnCount(); j++) {
      if (!internal.get(j)) {
        excluded.add(network.fixed().columnName(j));
      }
    }
    return new Result(solution.status(), unconserved, excluded);
  }

  private LinearProgram massProgram(Network network) {
    LinearProgram flux = network.fixed();
    LinearProgram.Builder masses = LinearProgram.builder(flux.name()).sense(Sense.MAXIMIZE);
    int[] zColumn = new int[flux.rowCount()];
    for (int i = 0; i < flux.rowCount(); i++) {
      if (InternalReactions.isSubstance(network, i)) {
        zColumn[i] = masses.addColumn("z" + i, Rational.ONE, Rational.ZERO, alpha);
        masses.addColumn("w" + i, Rational.ZERO, Rational.ZERO, beta.subtract(alpha));
      }
    }
    for (int j = internal.nextSetBit(0); j >= 0; j = internal.nextSetBit(j + 1)) {
      int row = masses.addRow(flux.columnName(j), Rational.ZERO, Rational.ZERO);
      for (int k = flux.columnStart(j); k < flux.columnStart(j + 1); k++) {
        if (InternalReactions.isSubstance(network, flux.entryRow(k))) {
          int z = zColumn[flux.entryRow(k)];
          masses.entry(row, z, flux.entryValue(k)).entry(row, z + 1, flux.entryValue(k));
        }
      }
    }
    return masses.build();
  }
}
