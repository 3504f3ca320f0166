package io.quadflux.cobra;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.rounding.Leak;
import io.quadflux.cobra.rounding.Margin;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why an exact answer is not the one that solvers in double precision give: it turns on numbers
 * that all but cancel, as when a reaction takes 0.3333333333 of a carrier and returns 0.3333333334.
 *
 * <pre>{@code
 * RoundingEffect.find(result.solution(), solver)
 *     .ifPresent(effect -> System.out.println(effect.mismatches()));
 * }</pre>
 *
 * <p>It serves any LP: read row for metabolite, and column for reaction. Other problems get no
 * effect.
 */
public final class RoundingEffect {
  /** The feasibility tolerance of {@link #relaxed}, which is the default of most solvers. */
  public static final Rational TOLERANCE = Rational.decimal(1, -7);

  /** One leak can hide the next. Each round of mending costs a warm solve. */
  private static final int MOST_ROUNDS = 20;

  /** An optimum turns on a change if it moves by so many times more, relatively. */
  private static final Rational AMPLIFICATION = Rational.of(1000);

  /** A smaller move of the optimum, relative or absolute, would puzzle nobody. */
  private static final Rational VISIBLE = Rational.decimal(1, -7);

  /** A coarse mismatch is the model's own affair, unless solvers overlook this much of its cost. */
  private static final Rational GOOD_PART = Rational.decimal(1, -2);

  /** Bounds that conflict by less than this part of their size agree to eight digits. */
  private static final Rational NARROW = Rational.decimal(1, -8);

  /**
   * A reaction whose coefficients all but conserve a carrier that the others conserve exactly.
   *
   * @param coefficients the reaction's, as written, for the metabolites that hold the carrier
   * @param metabolite the one whose coefficient looks rounded
   * @param balanced the value of that coefficient at which the carrier is conserved
   */
  public record Mismatch(
      String reaction, Map<String, Rational> coefficients, String metabolite, Rational balanced) {
    /** Copies the map, in its order. */
    public Mismatch {
      coefficients = Collections.unmodifiableMap(new LinkedHashMap<>(coefficients));
    }
  }

  private final List<Mismatch> mismatches;
  private final List<Conflict.Part> bounds;
  private final Rational change;
  private final @Nullable Solution balanced;
  private final Solution relaxed;

  private RoundingEffect(
      List<Mismatch> mismatches,
      List<Conflict.Part> bounds,
      Rational change,
      @Nullable Solution balanced,
      Solution relaxed) {
    this.mismatches = List.copyOf(mismatches);
    this.bounds = List.copyOf(bounds);
    this.change = change;
    this.balanced = balanced;
    this.relaxed = relaxed;
  }

  /**
   * Returns the effect, if a checked solve confirms that an optimum or an infeasibility turns on
   * one. Only a solution whose multipliers point to such numbers costs further solves. These obey
   * the solver's limits and the thread's interrupt, and one that is cut short confirms nothing.
   */
  public static Optional<RoundingEffect> find(Solution solution, Solver solver) {
    if (!(solution.problem() instanceof LinearProgram)
        || !solution.status().isConclusion()
        || solution.program().crossedBounds().isPresent()) {
      return Optional.empty();
    }
    Optional<RoundingEffect> effect = ofCoefficients(solution, solver);
    if (effect.isEmpty()
        && solution.evidence().orElseThrow() instanceof Evidence.Infeasibility proof
        && !Margin.exceeds(solution.program(), proof.farkas(), NARROW.doubleValue())) {
      return ofBounds(solution, Conflict.of(solution, proof.farkas()), solver);
    }
    return effect;
  }

  /** Returns the reactions whose coefficients all but cancel; none if it is the bounds that do. */
  public List<Mismatch> mismatches() {
    return mismatches;
  }

  /** Returns the bounds of rows and columns that only just conflict, if no coefficient is named. */
  public List<Conflict.Part> bounds() {
    return bounds;
  }

  /** Returns the largest relative change of a number named, by which the numbers would cancel. */
  public Rational change() {
    return change;
  }

  /** Returns the checked solution of another LP: the one with each mismatch balanced, if any. */
  public Optional<Solution> balanced() {
    return Optional.ofNullable(balanced);
  }

  /**
   * Returns the solution of another LP: the one whose rows may be off by {@link #TOLERANCE}. It is
   * not the model's answer, and after a limit it is no conclusion.
   */
  public Solution relaxed() {
    return relaxed;
  }

  private static Optional<RoundingEffect> ofCoefficients(Solution solution, Solver solver) {
    List<Mismatch> mismatches = new ArrayList<>();
    Rational change = Rational.ZERO;
    Solution mended = solution;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Leak> leaks = Leak.behind(mended);
      if (leaks.isEmpty()) {
        break;
      }
      for (Leak leak : leaks) {
        mismatches.add(mismatch(solution.program(), leak));
        change = larger(change, leak.relativeSize());
      }
      mended = solveFrom(mended, Leak.mend(mended.program(), leaks), solver);
      if (!mended.status().isConclusion()) {
        break;
      }
      if (differ(solution, mended, change)) {
        Solution relaxed = relax(solution, solver);
        boolean puzzling = change.compareTo(Leak.FINE) <= 0 || follows(solution, mended, relaxed);
        return puzzling
            ? Optional.of(new RoundingEffect(mismatches, List.of(), change, mended, relaxed))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** The Farkas sum is the margin of the conflict, and each bound's share of it is one term. */
  private static Optional<RoundingEffect> ofBounds(
      Solution solution, Conflict conflict, Solver solver) {
    List<Conflict.Part> parts = new ArrayList<>(conflict.bounds());
    for (Conflict.Part row : conflict.metabolites()) {
      if (!row.bound().isZero()) {
        Rational share = row.weight().multiply(row.bound().abs());
        parts.add(new Conflict.Part(row.id(), row.isUpper(), row.bound(), share));
      }
    }
    Rational margin = Rational.ZERO;
    Rational size = Rational.ZERO;
    for (Conflict.Part part : parts) {
      boolean adds = part.isUpper() == (part.bound().signum() < 0);
      margin = margin.add(adds ? part.weight() : part.weight().negate());
      size = size.add(part.weight());
    }
    if (margin.signum() <= 0 || margin.compareTo(size.multiply(NARROW)) > 0) {
      return Optional.empty();
    }
    Solution relaxed = relax(solution, solver);
    if (!relaxed.status().isConclusion() || relaxed.status() == Status.INFEASIBLE) {
      return Optional.empty();
    }
    parts.sort(Comparator.comparing(Conflict.Part::weight).reversed());
    return Optional.of(new RoundingEffect(List.of(), parts, margin.divide(size), null, relaxed));
  }

  private static Mismatch mismatch(LinearProgram lp, Leak leak) {
    Map<String, Rational> coefficients = new LinkedHashMap<>();
    leak.entries().forEach((row, value) -> coefficients.put(lp.rowName(row), value));
    return new Mismatch(
        lp.columnName(leak.column()), coefficients, lp.rowName(leak.row()), leak.mended());
  }

  private static boolean differ(Solution before, Solution after, Rational change) {
    if (before.status() != Status.OPTIMAL || after.status() != Status.OPTIMAL) {
      return before.status() != after.status();
    }
    Rational size = larger(before.objective().abs(), after.objective().abs());
    Rational part = larger(change.multiply(AMPLIFICATION), larger(VISIBLE, after.tolerance()));
    Rational move = after.objective().subtract(before.objective()).abs();
    return move.compareTo(larger(size.multiply(part), VISIBLE)) > 0;
  }

  /** Whether the tolerance alone goes a good part of the way that mending does. */
  private static boolean follows(Solution written, Solution mended, Solution relaxed) {
    if (Stream.of(written, mended, relaxed).anyMatch(each -> each.status() != Status.OPTIMAL)) {
      return relaxed.status() == mended.status() && relaxed.status() != written.status();
    }
    Rational way = mended.objective().subtract(written.objective());
    return relaxed.objective().subtract(written.objective()).divide(way).compareTo(GOOD_PART) >= 0;
  }

  private static Solution relax(Solution solution, Solver solver) {
    LinearProgram lp = solution.program();
    @Nullable Rational[] lower = new Rational[lp.rowCount()];
    @Nullable Rational[] upper = new Rational[lp.rowCount()];
    for (int i = 0; i < lp.rowCount(); i++) {
      Rational least = lp.rowLower(i);
      Rational most = lp.rowUpper(i);
      lower[i] = least == null ? null : least.subtract(TOLERANCE);
      upper[i] = most == null ? null : most.add(TOLERANCE);
    }
    return solveFrom(solution, lp.withRowBounds(lower, upper), solver);
  }

  private static Solution solveFrom(Solution last, LinearProgram lp, Solver solver) {
    return last.basis().map(basis -> solver.solve(lp, basis)).orElseGet(() -> solver.solve(lp));
  }

  private static Rational larger(Rational a, Rational b) {
    return a.compareTo(b) >= 0 ? a : b;
  }
}
