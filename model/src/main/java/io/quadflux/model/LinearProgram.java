package io.quadflux.model;

import io.quadflux.arith.Rational;
import io.quadflux.model.parts.MatrixBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * An immutable linear program with exact data: optimise c·x + constant, with each column's value
 * x[j] and each row's activity (A x)[i] between its bounds. A null bound is absent.
 *
 * <pre>{@code
 * LinearProgram program =
 *     LinearProgram.builder("workshop")
 *         .column("chairs")
 *         .column("tables", 0, 40)
 *         .maximize(Map.of("chairs", 10, "tables", 25))
 *         .atMost("wood", Map.of("chairs", 0.1, "tables", 0.4), 20)
 *         .build();
 * }</pre>
 *
 * <p>A is stored by column. The entries k of column j run from {@code columnStart(j)} up to {@code
 * columnStart(j + 1)}, by rising row, with no zero and no repeat.
 */
public final class LinearProgram implements Problem {
  final Axis columns;
  final Axis rows;
  final SparseMatrix matrix;
  final Objective objective;
  private final String name;

  LinearProgram(String name, Axis columns, Axis rows, SparseMatrix matrix, Objective objective) {
    this.name = name;
    this.columns = columns;
    this.rows = rows;
    this.matrix = matrix;
    this.objective = objective;
  }

  /** Starts an empty program, which minimises 0. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** Returns a builder that holds this program, to be added to. */
  public Builder toBuilder() {
    Builder builder = new Builder(name).sense(sense()).objectiveConstant(objectiveConstant());
    for (int i = 0; i < rowCount(); i++) {
      builder.addRow(rowName(i), rowLower(i), rowUpper(i));
    }
    for (int j = 0; j < columnCount(); j++) {
      builder.addColumn(columnName(j), cost(j), columnLower(j), columnUpper(j));
      for (int k = columnStart(j); k < columnStart(j + 1); k++) {
        builder.entry(entryRow(k), j, entryValue(k));
      }
    }
    return builder;
  }

  @Override
  public LinearProgram linearPart() {
    return this;
  }

  @Override
  public LinearProgram withLinearPart(LinearProgram linearPart) {
    return linearPart;
  }

  /** Returns the program's name. */
  public String name() {
    return name;
  }

  /** Returns whether the objective is minimised or maximised. */
  public Sense sense() {
    return objective.sense;
  }

  /** Returns the number of rows, which the objective is not among. */
  public int rowCount() {
    return rows.size();
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return columns.size();
  }

  /** Returns the number of nonzeros in A. */
  public int entryCount() {
    return matrix.index.length;
  }

  /** Returns the first entry of column j; for j = columnCount(), the number of entries. */
  public int columnStart(int j) {
    return matrix.start[j];
  }

  /** Returns the row of entry k. */
  public int entryRow(int k) {
    return matrix.index[k];
  }

  /** Returns the value of entry k. */
  public Rational entryValue(int k) {
    return matrix.value[k];
  }

  /** Returns c[j]. */
  public Rational cost(int j) {
    return objective.costs[j];
  }

  /** Returns the constant that is added to c·x. */
  public Rational objectiveConstant() {
    return objective.constant;
  }

  /** Returns the lower bound of column j, or null. */
  public @Nullable Rational columnLower(int j) {
    return columns.lower(j);
  }

  /** Returns the upper bound of column j, or null. */
  public @Nullable Rational columnUpper(int j) {
    return columns.upper(j);
  }

  /** Returns the lower bound of row i, or null. */
  public @Nullable Rational rowLower(int i) {
    return rows.lower(i);
  }

  /** Returns the upper bound of row i, or null. */
  public @Nullable Rational rowUpper(int i) {
    return rows.upper(i);
  }

  /** Returns the name of row i. */
  public String rowName(int i) {
    return rows.names.get(i);
  }

  /** Returns the name of column j. */
  public String columnName(int j) {
    return columns.names.get(j);
  }

  /** Returns the index of the row of that name, if there is one. */
  public OptionalInt rowIndex(String rowName) {
    return rows.names.find(rowName);
  }

  /** Returns the index of the column of that name, if there is one. */
  public OptionalInt columnIndex(String columnName) {
    return columns.names.find(columnName);
  }

  /** Returns a copy under another name, which shares the matrix. */
  public LinearProgram withName(String newName) {
    return new LinearProgram(newName, columns, rows, matrix, objective);
  }

  /** Returns a copy with other bounds on column j, which shares the matrix. */
  public LinearProgram withColumnBounds(int j, @Nullable Rational lower, @Nullable Rational upper) {
    return new LinearProgram(name, columns.withBounds(j, lower, upper), rows, matrix, objective);
  }

  /** Returns a copy with other bounds on row i, which shares the matrix. */
  public LinearProgram withRowBounds(int i, @Nullable Rational lower, @Nullable Rational upper) {
    return new LinearProgram(name, columns, rows.withBounds(i, lower, upper), matrix, objective);
  }

  /**
   * Returns a copy with another objective, which shares the matrix.
   *
   * @param costs by column index; every other cost, and the constant, is zero
   */
  public LinearProgram withObjective(Sense sense, Map<Integer, Rational> costs) {
    Rational[] dense = new Rational[columnCount()];
    Arrays.fill(dense, Rational.ZERO);
    for (Map.Entry<Integer, Rational> cost : costs.entrySet()) {
      dense[cost.getKey()] = Objects.requireNonNull(cost.getValue());
    }
    return new LinearProgram(
        name, columns, rows, matrix, new Objective(sense, dense, Rational.ZERO));
  }

  /**
   * Returns a copy with another objective, which shares the matrix.
   *
   * @param costs one for each column
   */
  public LinearProgram withObjective(Sense sense, Rational[] costs, Rational constant) {
    Objective changed = new Objective(sense, columns.copyOf(costs), constant);
    return new LinearProgram(name, columns, rows, matrix, changed);
  }

  /** Returns a copy with other bounds on all columns, which shares the matrix. */
  public LinearProgram withColumnBounds(@Nullable Rational[] lower, @Nullable Rational[] upper) {
    return new LinearProgram(name, columns.withBounds(lower, upper), rows, matrix, objective);
  }

  /** Returns a copy with other bounds on all rows, which shares the matrix. */
  public LinearProgram withRowBounds(@Nullable Rational[] lower, @Nullable Rational[] upper) {
    return new LinearProgram(name, columns, rows.withBounds(lower, upper), matrix, objective);
  }

  /** Returns whether the two are copies of one program, so that factors of one serve the other. */
  public boolean sharesMatrixWith(LinearProgram other) {
    return matrix == other.matrix;
  }

  /** Returns A x, exactly. */
  public Rational[] rowActivities(Rational[] x) {
    return matrix.transpose().times(x);
  }

  /** Returns Aᵀy, exactly. */
  public Rational[] transposedProduct(Rational[] y) {
    return matrix.times(y);
  }

  /** Returns c·x + constant, exactly. */
  public Rational objectiveValue(Rational[] x) {
    return objective.valueAt(x);
  }

  /**
   * Describes the first column or row whose lower bound exceeds its upper bound, if there is one.
   * The program is then infeasible.
   */
  public Optional<String> crossedBounds() {
    for (Axis axis : List.of(columns, rows)) {
      for (int k = 0; k < axis.size(); k++) {
        if (axis.isCrossed(k)) {
          String bounds = axis.lower(k) + " above its upper bound " + axis.upper(k);
          return Optional.of(axis.describe(k) + " has its lower bound " + bounds);
        }
      }
    }
    return Optional.empty();
  }

  /** Programs are equal when all their names and numbers are, in the same order. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof LinearProgram other
        && name.equals(other.name)
        && objective.sameAs(other.objective)
        && columns.sameAs(other.columns)
        && rows.sameAs(other.rows)
        && matrix.sameAs(other.matrix);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, rowCount(), entryCount(), Arrays.hashCode(objective.costs));
  }

  @Override
  public String toString() {
    String size = rowCount() + " rows, " + columnCount() + " columns, ";
    return name + " (" + size + entryCount() + " nonzeros)";
  }

  /**
   * Assembles a {@link LinearProgram}. Add a column or row before naming it elsewhere.
   *
   * <p>A double means its shortest decimal, so 0.1 is one tenth, and an infinite bound is absent.
   * An unknown or repeated name, or a number that is NaN or out of place, is an {@link
   * IllegalArgumentException} at once.
   */
  public static final class Builder {
    private final String name;
    private final AxisBuilder columns = new AxisBuilder("column");
    private final AxisBuilder rows = new AxisBuilder("row");
    private final MatrixBuilder entries = new MatrixBuilder();
    private final List<Rational> costs = new ArrayList<>();
    private Sense sense = Sense.MINIMIZE;
    private Rational constant = Rational.ZERO;

    private Builder(String name) {
      this.name = Objects.requireNonNull(name);
    }

    /** Adds a column that is at least zero. */
    public Builder column(String column) {
      return column(column, Rational.ZERO, null);
    }

    /** Adds a column between two bounds. */
    public Builder column(String column, double lower, double upper) {
      return column(column, Numbers.lowerBound(lower), Numbers.upperBound(upper));
    }

    /** Adds a column between two bounds. */
    public Builder column(String column, @Nullable Rational lower, @Nullable Rational upper) {
      addColumn(column, Rational.ZERO, lower, upper);
      return this;
    }

    /** Adds a column with its cost, and returns its index. */
    public int addColumn(
        String column, Rational cost, @Nullable Rational lower, @Nullable Rational upper) {
      Objects.requireNonNull(cost);
      int j = columns.add(column, lower, upper);
      costs.add(cost);
      return j;
    }

    /** Adds a row between two bounds, to be filled by {@code entry}. */
    public Builder row(String row, double lower, double upper) {
      return row(row, Numbers.lowerBound(lower), Numbers.upperBound(upper));
    }

    /** Adds a row between two bounds, to be filled by {@code entry}. */
    public Builder row(String row, @Nullable Rational lower, @Nullable Rational upper) {
      addRow(row, lower, upper);
      return this;
    }

    /** Adds a row, and returns its index. */
    public int addRow(String row, @Nullable Rational lower, @Nullable Rational upper) {
      return rows.add(row, lower, upper);
    }

    /** Adds the row lower ≤ Σ coefficient × column ≤ upper, from coefficients by column name. */
    public Builder between(
        String row, Map<String, ? extends Number> terms, double lower, double upper) {
      Map<Integer, Rational> exact = Numbers.byIndex(terms, columns);
      int i = addRow(row, Numbers.lowerBound(lower), Numbers.upperBound(upper));
      exact.forEach((j, value) -> entry(i, j, value));
      return this;
    }

    /** Adds the row Σ coefficient × column ≤ upper. */
    public Builder atMost(String row, Map<String, ? extends Number> terms, double upper) {
      return between(row, terms, Double.NEGATIVE_INFINITY, upper);
    }

    /** Adds the row Σ coefficient × column ≥ lower. */
    public Builder atLeast(String row, Map<String, ? extends Number> terms, double lower) {
      return between(row, terms, lower, Double.POSITIVE_INFINITY);
    }

    /** Adds the row Σ coefficient × column = value. */
    public Builder equalTo(String row, Map<String, ? extends Number> terms, double value) {
      return between(row, terms, value, value);
    }

    /** Adds a value to an entry of A. */
    public Builder entry(String row, String column, double value) {
      return entry(row, column, Rational.shortestDecimal(value));
    }

    /** Adds a value to an entry of A. */
    public Builder entry(String row, String column, Rational value) {
      return entry(rows.require(row), columns.require(column), value);
    }

    /** Adds a value to the entry of A in row i and column j. */
    public Builder entry(int i, int j, Rational value) {
      entries.add(Objects.checkIndex(i, rows.size()), Objects.checkIndex(j, columns.size()), value);
      return this;
    }

    /** Replaces the bounds of a column. */
    public Builder columnBounds(String column, @Nullable Rational lower, @Nullable Rational upper) {
      columns.setBounds(columns.require(column), lower, upper);
      return this;
    }

    /** Replaces the bounds of a row. */
    public Builder rowBounds(String row, @Nullable Rational lower, @Nullable Rational upper) {
      rows.setBounds(rows.require(row), lower, upper);
      return this;
    }

    /** Minimises Σ cost × column, in place of all earlier costs. */
    public Builder minimize(Map<String, ? extends Number> terms) {
      return replaceCosts(terms).sense(Sense.MINIMIZE);
    }

    /** Maximises Σ cost × column, in place of all earlier costs. */
    public Builder maximize(Map<String, ? extends Number> terms) {
      return replaceCosts(terms).sense(Sense.MAXIMIZE);
    }

    private Builder replaceCosts(Map<String, ? extends Number> terms) {
      Map<Integer, Rational> exact = Numbers.byIndex(terms, columns);
      for (int j = 0; j < costs.size(); j++) {
        costs.set(j, exact.getOrDefault(j, Rational.ZERO));
      }
      return this;
    }

    /** Sets the direction of the objective. */
    public Builder sense(Sense direction) {
      sense = Objects.requireNonNull(direction);
      return this;
    }

    /** Sets the cost of a column. */
    public Builder cost(String column, double cost) {
      return cost(column, Rational.shortestDecimal(cost));
    }

    /** Sets the cost of a column. */
    public Builder cost(String column, Rational cost) {
      costs.set(columns.require(column), Objects.requireNonNull(cost));
      return this;
    }

    /** Sets the constant that is added to the objective. */
    public Builder objectiveConstant(double value) {
      return objectiveConstant(Rational.shortestDecimal(value));
    }

    /** Sets the constant that is added to the objective. */
    public Builder objectiveConstant(Rational value) {
      constant = Objects.requireNonNull(value);
      return this;
    }

    /** Returns the program so far. The builder can go on. */
    public LinearProgram build() {
      return new LinearProgram(
          name,
          columns.build(),
          rows.build(),
          SparseMatrix.of(rows.size(), entries.build(columns.size())),
          new Objective(sense, costs.toArray(new Rational[0]), constant));
    }
  }
}
