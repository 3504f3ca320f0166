package io.quadflux.simplex.tableau;

import io.quadflux.lu.LuSettings;
import io.quadflux.lu.SparseLu;
import io.quadflux.lu.SparseVector;
import io.quadflux.simplex.control.SimplexSettings;
import io.quadflux.simplex.control.Statistics;
import io.quadflux.simplex.control.Statistics.Part;
import io.quadflux.simplex.program.NumericProgram;
import org.jspecify.annotations.Nullable;

/** Solves with the matrix B of the basic columns: timed, and refined if the settings ask for it. */
public final class BasisMatrix<S> {

  /** Recomputing values and reduced costs passes twice over the matrix... */
  private static final long WORK_PER_ENTRY = 2;

  /** ...and about ten times over the variables, with the pricing that follows. */
  private static final long WORK_PER_VARIABLE = 10;

  /** A pivot's three solves and its share of factorizing, for each entry that one solve meets. */
  private static final long WORK_PER_FACTOR_ENTRY = 5;

  /** The passes over its column and over its row of B⁻¹, for each element of the column. */
  private static final long WORK_PER_ELEMENT = 90;

  /** What it costs however sparse it is. */
  private static final long WORK_PER_PIVOT = 15_000;

  private final NumericProgram<S> program;
  private final Partition partition;
  private final Statistics statistics;
  private final SparseLu<S> lu;

  /** Present in an arithmetic of at most double precision. */
  private final @Nullable SolveRefiner<S> refiner;

  private boolean refinesAll;
  private boolean factorized;

  /** The work in the factors of a pivot whose vectors are full. */
  private long factorWork;

  BasisMatrix(
      NumericProgram<S> program,
      Partition partition,
      Statistics statistics,
      SimplexSettings settings) {
    this.program = program;
    this.partition = partition;
    this.statistics = statistics;
    lu = new SparseLu<>(program.field(), program.columns(), program.rowCount(), settings.lu());
    refiner =
        SolveRefiner.suits(program.field()) ? new SolveRefiner<>(program, partition, lu) : null;
  }

  void configure(SimplexSettings settings) {
    lu.configure(settings.lu());
    refinesAll = settings.refinedSolves();
  }

  void configure(LuSettings thresholds) {
    lu.configure(thresholds);
  }

  /** Whether the factors are those of the current basis. */
  public boolean isFactorized() {
    return factorized;
  }

  public void invalidate() {
    factorized = false;
  }

  public int updateCount() {
    return lu.updateCount();
  }

  /** Whether it is time to factorize, after which values and reduced costs are recomputed. */
  public boolean isStale() {
    return !factorized
        || lu.isStale(
            WORK_PER_ENTRY * program.entryCount() + WORK_PER_VARIABLE * program.variableCount());
  }

  /** Factorizes, and returns whether dependent columns had to give way to logicals. */
  boolean factorize() {
    Part outer = statistics.enter(Part.FACTORIZATION);
    boolean repaired = lu.factorize(partition.basics()) > 0;
    factorized = true;
    factorWork = WORK_PER_FACTOR_ENTRY * lu.solveWork();
    statistics.countFactorization();
    statistics.enter(outer);
    return repaired;
  }

  /** Overwrites b with the x of B x = b. */
  public void rightSolve(SparseVector<S> vector) {
    rightSolve(vector, false, refinesAll);
  }

  /** The same, refined on request where the arithmetic allows it. */
  public void rightSolve(SparseVector<S> vector, boolean careful) {
    rightSolve(vector, false, careful || refinesAll);
  }

  /**
   * A plain right solve that may run on another thread, beside this one's solves. It is not timed.
   */
  public void rightSolveAside(SparseVector<S> vector) {
    lu.rightSolveAside(vector);
  }

  /** Computes B⁻¹ a for the column a of the variable that the next update brings in. */
  public void solveEntering(int variable, SparseVector<S> result) {
    result.load(program.columns(), variable);
    rightSolve(result, true, refinesAll);
  }

  private void rightSolve(SparseVector<S> vector, boolean entering, boolean refined) {
    Part outer = statistics.enter(Part.RIGHT_SOLVES);
    SolveRefiner<S> refinement = refined ? refiner : null;
    if (refinement != null) {
      refinement.remember(vector);
    }
    if (entering) {
      lu.rightSolveEntering(vector);
    } else {
      lu.rightSolve(vector);
    }
    if (refinement != null) {
      refinement.refineRight(vector);
    }
    statistics.enter(outer);
  }

  /** Overwrites c with the y of Bᵀ y = c. */
  public void leftSolve(SparseVector<S> vector) {
    leftSolve(vector, false);
  }

  /** The same, refined on request where the arithmetic allows it. */
  public void leftSolve(SparseVector<S> vector, boolean careful) {
    boolean refined = careful || refinesAll;
    Part outer = statistics.enter(Part.LEFT_SOLVES);
    SolveRefiner<S> refinement = refined ? refiner : null;
    if (refinement != null) {
      refinement.remember(vector);
    }
    lu.leftSolve(vector);
    if (refinement != null) {
      refinement.refineLeft(vector);
    }
    statistics.enter(outer);
  }

  /** Computes the row of B⁻¹ for the slot that the next update vacates. */
  void solveLeaving(int slot, SparseVector<S> result) {
    Part outer = statistics.enter(Part.LEFT_SOLVES);
    lu.leftSolveLeaving(slot, result);
    if (refinesAll && refiner != null) {
      refiner.rememberUnit(slot);
      refiner.refineLeft(result);
    }
    statistics.enter(outer);
  }

  /** Follows an exchange in a slot, given the solved entering column. */
  void update(int slot, SparseVector<S> column) {
    Part outer = statistics.enter(Part.UPDATES);
    factorized = lu.update(slot, column);
    statistics.countWork(
        WORK_PER_PIVOT + (WORK_PER_ELEMENT + factorWork / program.rowCount()) * column.count());
    statistics.enter(outer);
  }
}
