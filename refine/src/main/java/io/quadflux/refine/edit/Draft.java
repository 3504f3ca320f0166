package io.quadflux.refine.edit;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Sense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An LP under edits, with a basis that follows them. Edits only take notes; {@link #program} builds
 * the immutable LP, which shares with the one before it every part that has not changed.
 */
public final class Draft {
  private final DraftAxis columns = new DraftAxis("column");
  private final DraftAxis rows = new DraftAxis("row");
  private final List<DraftColumn> entries = new ArrayList<>();

  /** By the names of two columns, which outlast their indices. */
  private final Map<List<String>, Rational> products = new HashMap<>();

  private Rational[] costs = new Rational[0];
  private Sense sense;
  private Rational constant;
  private boolean objectiveChanged;
  private boolean reshaped;

  /** The last program built, and a basis of it. */
  private LinearProgram built;

  private @Nullable Basis basis;

  /** Starts from an LP, with no basis. */
  public Draft(LinearProgram lp) {
    built = lp;
    sense = lp.sense();
    constant = lp.objectiveConstant();
    for (int i = 0; i < lp.rowCount(); i++) {
      addRow(lp.rowName(i), lp.rowLower(i), lp.rowUpper(i));
    }
    for (int j = 0; j < lp.columnCount(); j++) {
      addColumn(lp.columnName(j), lp.columnLower(j), lp.columnUpper(j));
      costs[j] = lp.cost(j);
      for (int k = lp.columnStart(j); k < lp.columnStart(j + 1); k++) {
        entries.get(j).set(lp.entryRow(k), lp.entryValue(k));
      }
    }
    settle();
  }

  /** The columns. */
  public DraftAxis columns() {
    return columns;
  }

  /** The rows. */
  public DraftAxis rows() {
    return rows;
  }

  /** Adds an empty column without cost, and returns its index. */
  public int addColumn(String name, @Nullable Rational lower, @Nullable Rational upper) {
    int j = columns.add(name, lower, upper);
    if (j == costs.length) {
      costs = Arrays.copyOf(costs, 2 * j + 1);
    }
    costs[j] = Rational.ZERO;
    entries.add(new DraftColumn());
    reshaped = true;
    return j;
  }

  /** Adds an empty row, and returns its index. */
  public int addRow(String name, @Nullable Rational lower, @Nullable Rational upper) {
    int i = rows.add(name, lower, upper);
    reshaped = true;
    return i;
  }

  /** Deletes columns; the others close up. */
  public void deleteColumns(int... indices) {
    int[] renumbered = columns.delete(indices);
    for (int j = 0; j < renumbered.length; j++) {
      if (renumbered[j] >= 0) {
        entries.set(renumbered[j], entries.get(j));
        costs[renumbered[j]] = costs[j];
      }
    }
    products.keySet().removeIf(pair -> !pair.stream().allMatch(columns::has));
    entries.subList(columns.size(), entries.size()).clear();
    reshaped |= indices.length > 0;
  }

  /** Deletes rows; the others close up. */
  public void deleteRows(int... indices) {
    int[] renumbered = rows.delete(indices);
    entries.forEach(column -> column.renumber(renumbered));
    reshaped |= indices.length > 0;
  }

  /** Sets an entry of the matrix. */
  public void setCoefficient(int row, int column, Rational value) {
    reshaped |= entries.get(columns.check(column)).set(rows.check(row), value);
  }

  /** Sets the cost of a column. */
  public void setCost(int column, Rational cost) {
    costs[columns.check(column)] = Objects.requireNonNull(cost);
    objectiveChanged = true;
  }

  /** Sets the coefficient of the product of two columns in the objective. */
  public void setQuadraticCost(int first, int second, Rational coefficient) {
    List<String> pair =
        List.of(
            columns.name(columns.check(Math.min(first, second))),
            columns.name(columns.check(Math.max(first, second))));
    if (coefficient.isZero()) {
      products.remove(pair);
    } else {
      products.put(pair, coefficient);
    }
  }

  /** The LP as it stands, or the QP if the objective has products. */
  public Problem problem() {
    LinearProgram lp = program();
    if (products.isEmpty()) {
      return lp;
    }
    QuadraticProgram.Builder qp = QuadraticProgram.builder(lp);
    products.forEach(
        (pair, coefficient) ->
            qp.term(
                lp.columnIndex(pair.get(0)).orElseThrow(),
                lp.columnIndex(pair.get(1)).orElseThrow(),
                coefficient));
    return qp.build();
  }

  /** Sets every cost to zero, those of products too. */
  public void clearCosts() {
    products.clear();
    Arrays.fill(costs, Rational.ZERO);
    objectiveChanged = true;
  }

  /** Sets the objective's constant. */
  public void setConstant(Rational value) {
    constant = Objects.requireNonNull(value);
    objectiveChanged = true;
  }

  /** Sets the objective's direction. */
  public void setSense(Sense value) {
    sense = Objects.requireNonNull(value);
    objectiveChanged = true;
  }

  /** Sets the basis of the LP as it stands, or with null forgets it. */
  public void setBasis(@Nullable Basis value) {
    program();
    basis = value;
  }

  /** The basis of the LP as it stands, which may have too many or too few basic variables. */
  public @Nullable Basis basis() {
    program();
    return basis;
  }

  /** The LP as it stands. */
  public LinearProgram program() {
    if (reshaped) {
      built = rebuilt();
      basis = basis == null ? null : carried(basis);
    } else {
      if (columns.boundsChanged()) {
        built = built.withColumnBounds(columns.lowerBounds(), columns.upperBounds());
      }
      if (rows.boundsChanged()) {
        built = built.withRowBounds(rows.lowerBounds(), rows.upperBounds());
      }
      if (objectiveChanged) {
        built = built.withObjective(sense, Arrays.copyOf(costs, columns.size()), constant);
      }
    }
    settle();
    return built;
  }

  private void settle() {
    columns.settle(reshaped);
    rows.settle(reshaped);
    objectiveChanged = false;
    reshaped = false;
  }

  private LinearProgram rebuilt() {
    LinearProgram.Builder builder =
        LinearProgram.builder(built.name()).sense(sense).objectiveConstant(constant);
    @Nullable Rational[] lower = rows.lowerBounds();
    @Nullable Rational[] upper = rows.upperBounds();
    for (int i = 0; i < lower.length; i++) {
      builder.addRow(rows.name(i), lower[i], upper[i]);
    }
    lower = columns.lowerBounds();
    upper = columns.upperBounds();
    for (int j = 0; j < lower.length; j++) {
      builder.addColumn(columns.name(j), costs[j], lower[j], upper[j]);
      entries.get(j).addTo(builder, j);
    }
    return builder.build();
  }

  /** A new row is basic, which keeps the duals; a new column is not, which keeps the point. */
  private Basis carried(Basis old) {
    BasisStatus[] ofColumns = new BasisStatus[columns.size()];
    BasisStatus[] ofRows = new BasisStatus[rows.size()];
    for (int j = 0; j < ofColumns.length; j++) {
      int origin = columns.origin(j);
      ofColumns[j] = origin == DraftAxis.NEW ? restingPlace(j) : old.column(origin);
    }
    for (int i = 0; i < ofRows.length; i++) {
      int origin = rows.origin(i);
      ofRows[i] = origin == DraftAxis.NEW ? BasisStatus.BASIC : old.row(origin);
    }
    return Basis.of(ofColumns, ofRows);
  }

  /** The bound that is nearer to zero. */
  private BasisStatus restingPlace(int j) {
    Rational lower = built.columnLower(j);
    Rational upper = built.columnUpper(j);
    if (upper != null && (lower == null || upper.abs().compareTo(lower.abs()) < 0)) {
      return BasisStatus.AT_UPPER;
    }
    return lower == null ? BasisStatus.FREE : BasisStatus.AT_LOWER;
  }
}
