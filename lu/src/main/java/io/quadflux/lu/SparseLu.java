package io.quadflux.lu;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;

/**
 * Solves with a basis B, a square selection of a matrix's columns, and follows it as columns are
 * exchanged. A <em>slot</em> is a column of B.
 *
 * <p>The identity is R L⁻¹ P B Qᵀ = U, where R is the product of the Forrest-Tomlin updates since
 * the last factorization. Solves cost by the nonzeros they meet and allocate nothing.
 *
 * @param <S> the field's boxed number
 */
public final class SparseLu<S> {
  /** Rounding errors add up over updates, so even cheap ones end here. */
  private static final int UPDATE_LIMIT = 2000;

  /** What a unit of a factorization's work costs, in multiply-subtracts of a solve. */
  private static final int FACTOR_COST = 6;

  /** So many entries of the dense tail cost a solve as much as one sparse entry. */
  private static final int DENSE_SPEEDUP = 2;

  private final Field<S> field;

  private final int updateLimit;
  private final Factors<S> factors;
  private final Factorizer<S> factorizer;
  private final RowEtas<S> etas;

  private final SolveWorkspace<S> main;
  private final SolveWorkspace<S> side;

  /** R L⁻¹ P a for the entering column a, and U⁻ᵀ e for the leaving slot's position. */
  private final PackedVector<S> spike;

  private final PackedVector<S> inverseRow;
  private final double[] scatteredRow;
  private LuSettings settings;

  /**
   * Prepares for bases of a matrix.
   *
   * @param matrix columns without zero entries; the last {@code size} of them must have one entry
   *     each, in rows 0, 1, 2 and so on, to repair a singular basis with
   * @param size the number of rows
   */
  public SparseLu(Field<S> field, SparseLines<S> matrix, int size, LuSettings settings) {
    this.field = field;

    this.settings = settings;
    updateLimit = Math.min(UPDATE_LIMIT, 50 + size / 4);
    int positionLimit = size + updateLimit;
    factors = new Factors<>(field, size, positionLimit);
    factorizer = new Factorizer<>(field, matrix, factors);
    etas = new RowEtas<>(field, size, updateLimit);
    main = new SolveWorkspace<>(field, factors, etas, positionLimit);
    side = new SolveWorkspace<>(field, factors, etas, positionLimit);
    spike = new PackedVector<>(field, positionLimit);
    inverseRow = new PackedVector<>(field, positionLimit);
    scatteredRow = new double[positionLimit];
  }

  /** Sets the thresholds of what follows. */
  public void configure(LuSettings thresholds) {
    settings = thresholds;
  }

  /**
   * Factorizes the basis that has column {@code basis[slot]} in each slot. Where it is singular,
   * dependent columns are replaced in the array by unit columns.
   *
   * @return the number of replacements: 0 for a basis of full rank
   */
  public int factorize(int[] basis) {
    etas.clear();
    main.forgetUpdates();
    side.forgetUpdates();
    return factorizer.factorize(basis, settings);
  }

  /** The number of updates since the last factorization. */
  public int updateCount() {
    return etas.count();
  }

  /** What a solve with a full vector costs, in sparse entries. */
  public long solveWork() {
    long dense = (long) factors.tail().size() * factors.tail().size() / DENSE_SPEEDUP;
    return dense + factors.lower().lines().entryCount() + factors.upper().lines().entryCount();
  }

  /**
   * Whether a new factorization would now pay. Updates slow the solves about linearly, so the mean
   * cost of an iteration is least when they have cost as much as a factorization.
   *
   * @param overhead what else a factorization entails for the caller, in multiply-subtracts
   */
  public boolean isStale(long overhead) {
    return main.updateWork() + side.updateWork() > FACTOR_COST * factorizer.work() + overhead;
  }

  /** Overwrites b, given by row, with the x of B x = b, by slot. */
  public void rightSolve(SparseVector<S> vector) {
    main.solveLower(vector, settings.negligible());
    main.solveUpper(vector, settings.negligible());
  }

  /** As {@link #rightSolve}, and safe on a second thread while the first only solves. */
  public void rightSolveAside(SparseVector<S> vector) {
    side.solveLower(vector, settings.negligible());
    side.solveUpper(vector, settings.negligible());
  }

  /** As {@link #rightSolve}, for the column that the next {@link #update} brings in. */
  public void rightSolveEntering(SparseVector<S> vector) {
    main.solveLower(vector, settings.negligible());
    main.save(spike, settings.negligible());
    main.solveUpper(vector, settings.negligible());
  }

  /** Overwrites c, given by slot, with the y of Bᵀ y = c, by row. */
  public void leftSolve(SparseVector<S> vector) {
    main.solveUpperTransposed(vector, settings.negligible());
    main.solveLowerTransposed(vector, settings.negligible());
  }

  /** Computes the row of B⁻¹ for the slot that the next {@link #update} vacates. */
  public void leftSolveLeaving(int slot, SparseVector<S> result) {
    result.clear();
    result.values().setDouble(slot, 1);
    result.list(slot);
    // The update divides this row by its first element, so what is dropped must be small beside it.
    double first = Math.abs(factors.inversePivots().approximations()[factors.positionOfSlot(slot)]);
    main.solveUpperTransposed(result, settings.negligible() * Math.min(1, first));
    main.save(inverseRow, 0);
    main.solveLowerTransposed(result, settings.negligible());
  }

  /**
   * Exchanges a column, after {@link #rightSolveEntering} for it and {@link #leftSolveLeaving} for
   * the slot.
   *
   * @param column the result of that right solve
   * @return false if the update would be unstable or one too many. The factors are then unchanged,
   *     and the new basis has to be factorized
   */
  public boolean update(int slot, SparseVector<S> column) {
    if (etas.count() == updateLimit || !isStable(column.values().approximations()[slot])) {
      return false;
    }
    etas.add(factors.positionOfSlot(slot), inverseRow, factors.inversePivots());
    factors.replaceColumn(slot, spike, column.values(), slot);
    return true;
  }

  /** The pivot is the product of the inverse row and the spike; its terms must not dwarf it. */
  private boolean isStable(double pivot) {
    for (int k = 0; k < inverseRow.count(); k++) {
      scatteredRow[inverseRow.index(k)] = inverseRow.values().approximations()[k];
    }
    double largest = 0;
    for (int k = 0; k < spike.count(); k++) {
      double term = Math.abs(scatteredRow[spike.index(k)] * spike.values().approximations()[k]);
      largest = term > largest ? term : largest;
    }
    for (int k = 0; k < inverseRow.count(); k++) {
      scatteredRow[inverseRow.index(k)] = 0;
    }
    double growth = largest / Math.abs(pivot);
    return pivot != 0
        && (field.isExact() || growth * Math.sqrt(field.epsilon()) <= settings.updateTolerance());
  }
}
