package io.quadflux.cobra.growth;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.expression.GrowthFormula;
import io.quadflux.cobra.network.GrowthTerms;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.Expression;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Sense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An ME model as the constraints (7) of Ma et al.: the growth rate μ is a variable, to be
 * maximised.
 *
 * <p>The model's n columns and m rows come first, and column n is μ. A column's bound that depends
 * on μ becomes a further row. So does a row's, on a further column that holds the row's activity,
 * unless it is the right-hand side of an equation.
 */
public final class GrowthConstraints {
  private final LinearProgram fixed;
  private final LinearProgram.Builder linear;
  private final Expression rate;
  private final Map<String, Expression> expressions = new HashMap<>();
  private final List<Addition> additions = new ArrayList<>();

  /** For each further row, the bound that it stands for. */
  private final List<Bound> moved = new ArrayList<>();

  /** For each further column but μ, the row whose activity it holds. */
  private final List<Integer> held = new ArrayList<>();

  /** A column's bound; FREE stands for both. */
  private record Bound(int column, BasisStatus side) {}

  private record Addition(int row, Expression term) {}

  private record Place(boolean isRow, int index) {}

  /** The formulas that bound one row or column. */
  private static final class Sides {
    @Nullable GrowthFormula lower;
    @Nullable GrowthFormula upper;

    /** The formula that both sides have, if they have the same. */
    @Nullable GrowthFormula level() {
      return upper != null && String.valueOf(lower).equals(upper.toString()) ? upper : null;
    }
  }

  private GrowthConstraints(LinearProgram fixed, Rational least, Rational most) {
    this.fixed = fixed;
    linear = fixed.withObjective(Sense.MAXIMIZE, Map.of()).toBuilder();
    rate = Expression.variable(linear.addColumn(newColumn("mu"), Rational.ONE, least, most));
  }

  /**
   * The problem for rates between two bounds.
   *
   * @param fixed the model without its terms that depend on the rate
   */
  public static GrowthConstraints of(
      LinearProgram fixed, GrowthTerms terms, Rational least, Rational most) {
    GrowthConstraints constraints = new GrowthConstraints(fixed, least, most);
    for (GrowthTerms.Entry entry : terms.entries()) {
      Expression flux = Expression.variable(entry.column());
      constraints.add(entry.row(), constraints.expressionOf(entry.value()).times(flux));
    }
    Map<Place, Sides> bounded = new LinkedHashMap<>();
    for (GrowthTerms.Bound bound : terms.bounds()) {
      Sides sides =
          bounded.computeIfAbsent(new Place(bound.isRow(), bound.index()), place -> new Sides());
      if (bound.isUpper()) {
        sides.upper = bound.value();
      } else {
        sides.lower = bound.value();
      }
    }
    bounded.forEach(constraints::addBounds);
    return constraints;
  }

  private void addBounds(Place place, Sides sides) {
    int k = place.index();
    GrowthFormula level = sides.level();
    if (!place.isRow()) {
      String name = fixed.columnName(k);
      linear.columnBounds(
          name,
          sides.lower == null ? fixed.columnLower(k) : null,
          sides.upper == null ? fixed.columnUpper(k) : null);
      addRows(name, k, sides);
      return;
    }
    linear.rowBounds(fixed.rowName(k), Rational.ZERO, Rational.ZERO);
    if (level != null) {
      add(k, expressionOf(level).negate());
      return;
    }
    String name = newColumn(fixed.rowName(k) + ":activity");
    int activity =
        linear.addColumn(
            name,
            Rational.ZERO,
            sides.lower == null ? fixed.rowLower(k) : null,
            sides.upper == null ? fixed.rowUpper(k) : null);
    linear.entry(k, activity, Rational.ONE.negate());
    held.add(k);
    addRows(name, activity, sides);
  }

  private void addRows(String column, int j, Sides sides) {
    GrowthFormula level = sides.level();
    if (level != null) {
      addRow(column + ":level", j, level, Rational.ZERO, Rational.ZERO);
      return;
    }
    if (sides.lower != null) {
      addRow(column + ":lower", j, sides.lower, Rational.ZERO, null);
    }
    if (sides.upper != null) {
      addRow(column + ":upper", j, sides.upper, null, Rational.ZERO);
    }
  }

  /** Adds lower ≤ x[j] − formula ≤ upper. */
  private void addRow(
      String name,
      int j,
      GrowthFormula formula,
      @Nullable Rational lower,
      @Nullable Rational upper) {
    int i = linear.addRow(unused(name, row -> fixed.rowIndex(row).isPresent()), lower, upper);
    linear.entry(i, j, Rational.ONE);
    moved.add(
        new Bound(
            j,
            upper == null
                ? BasisStatus.AT_LOWER
                : lower == null ? BasisStatus.AT_UPPER : BasisStatus.FREE));
    add(i, expressionOf(formula).negate());
  }

  private void add(int row, Expression term) {
    additions.add(new Addition(row, term));
  }

  private Expression expressionOf(GrowthFormula formula) {
    return expressions.computeIfAbsent(formula.toString(), text -> formula.in(rate));
  }

  private String newColumn(String name) {
    return unused(name, column -> fixed.columnIndex(column).isPresent());
  }

  private static String unused(String name, Predicate<String> isTaken) {
    String free = name;
    while (isTaken.test(free)) {
      free += "'";
    }
    return free;
  }

  /** The problem, starting from the fluxes of the model's LP at a rate. */
  public NonlinearProgram problem(Rational startRate, LinearProgram atRate, List<Rational> fluxes) {
    NonlinearProgram.Builder builder = NonlinearProgram.builder(linear.build());
    additions.forEach(addition -> builder.addToRow(addition.row(), addition.term()));
    NonlinearProgram program = builder.build();
    List<Rational> start = new ArrayList<>(fluxes);
    start.add(startRate);
    Rational[] activities = atRate.rowActivities(fluxes.toArray(new Rational[0]));
    held.forEach(row -> start.add(activities[row]));
    return program.withStart(start, program.startDuals());
  }

  /**
   * The problem's basis for one of the model's LP. A bound that has become a row hands on its
   * status.
   */
  Basis extend(Basis basis) {
    int n = fixed.columnCount();
    int m = fixed.rowCount();
    BasisStatus[] columns = new BasisStatus[n + 1 + held.size()];
    BasisStatus[] rows = new BasisStatus[m + moved.size()];
    Arrays.setAll(
        columns,
        j ->
            j < n
                ? basis.column(j)
                : j == n ? BasisStatus.AT_LOWER : basis.row(held.get(j - n - 1)));
    Arrays.setAll(rows, i -> i < m ? basis.row(i) : BasisStatus.BASIC);
    held.forEach(row -> rows[row] = BasisStatus.AT_LOWER);
    for (int k = 0; k < moved.size(); k++) {
      Bound bound = moved.get(k);
      BasisStatus status = columns[bound.column()];
      if (status != BasisStatus.BASIC
          && (status == bound.side() || bound.side() == BasisStatus.FREE)) {
        rows[m + k] = bound.side() == BasisStatus.FREE ? BasisStatus.AT_LOWER : bound.side();
        columns[bound.column()] = BasisStatus.BASIC;
      }
    }
    return Basis.of(columns, rows);
  }
}
