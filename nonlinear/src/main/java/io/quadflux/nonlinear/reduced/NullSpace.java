package io.quadflux.nonlinear.reduced;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.interior.program.SmoothProgram;
import io.quadflux.lu.LuSettings;
import io.quadflux.lu.SparseLu;
import io.quadflux.lu.SparseVector;
import io.quadflux.model.BasisStatus;
import io.quadflux.simplex.program.BasisSnapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The columns of [J −I] at one point, parted into basic (B), superbasic (S) and nonbasic ones. A
 * move p of the superbasic variables keeps the linearised rows if the basic ones move by −B⁻¹ S p.
 */
final class NullSpace<S> {
  /** A basis may drop a column that is dependent to within this power of the unit roundoff. */
  private static final double DEPENDENT_POWER = 0.56;

  private static final double LU_TOLERANCE = 5;

  /** The variable in each slot of B, and in each place of S. */
  final int[] basics;

  final List<Integer> superbasics = new ArrayList<>();
  final ReducedHessian hessian = new ReducedHessian();

  private final Field<S> field;
  private final SparseLines<S> columns;
  private final SparseLu<S> lu;
  private final SparseVector<S> work;
  private final SparseVector<S> row;

  /** Starts with the logicals basic, and no superbasic variable. */
  NullSpace(SmoothProgram<S> program) {
    SparseLines<S> jacobian = program.jacobian();
    int m = program.rowCount();
    field = program.field();
    columns = new SparseLines<>(field, jacobian.count() + m, jacobian.entryCount() + m);
    basics = IntStream.range(jacobian.count(), jacobian.count() + m).toArray();
    work = new SparseVector<>(field, m);
    row = new SparseVector<>(field, m);
    copy(jacobian);
    double dependent = StrictMath.pow(field.epsilon(), DEPENDENT_POWER);
    lu =
        new SparseLu<>(field, columns, m, new LuSettings(LU_TOLERANCE, LU_TOLERANCE, 0, dependent));
  }

  private void copy(SparseLines<S> jacobian) {
    columns.clear();
    for (int j = 0; j < jacobian.count(); j++) {
      columns.addLine(jacobian.length(j));
      for (int k = jacobian.start(j); k < jacobian.end(j); k++) {
        if (jacobian.values().approximations()[k] != 0) {
          columns.add(j, jacobian.indices()[k], jacobian.values(), k);
        }
      }
    }
    for (int i = 0; i < basics.length; i++) {
      int entry = columns.extend(columns.addLine(1), 1);
      columns.indices()[entry] = i;
      columns.values().setDouble(entry, -1);
    }
  }

  /** Takes the basic variables of a basis, as many as fit. {@link #linearize} must follow. */
  void load(BasisSnapshot basis) {
    int slot = 0;
    for (int j = 0; j < columns.count() && slot < basics.length; j++) {
      if (basis.status(j) == BasisStatus.BASIC) {
        basics[slot++] = j;
      }
    }
  }

  /** Takes a new Jacobian. */
  void linearize(SparseLines<S> jacobian) {
    copy(jacobian);
    factorize();
  }

  /** A dependent basic variable becomes superbasic, and a logical takes its slot. */
  private void factorize() {
    Set<Integer> before =
        Arrays.stream(basics).boxed().collect(Collectors.toCollection(TreeSet::new));
    if (lu.factorize(basics) > 0) {
      before.addAll(superbasics);
      Arrays.stream(basics).forEach(before::remove);
      superbasics.clear();
      superbasics.addAll(before);
      hessian.reset(superbasics.size());
    }
  }

  /** target −= factor[f] × the column of variable j. */
  void subtractColumn(Vector<S> target, int j, Vector<S> factor, int f) {
    target.subtractSparse(
        columns.indices(), columns.values(), columns.start(j), columns.end(j), factor, f);
  }

  /** target[j] −= the column of variable j times y. */
  void subtractPrice(Vector<S> target, int j, Vector<S> y) {
    target.subtractDot(j, columns.indices(), columns.values(), columns.start(j), columns.end(j), y);
  }

  /** The y for which the basic variables' reduced gradients are zero. */
  Vector<S> duals(Vector<S> gradient) {
    work.values().gather(0, gradient, basics, basics.length);
    work.listNonzeros();
    lu.leftSolve(work);
    return work.values().resized(basics.length);
  }

  /** Sets the basic part of a move so that [J −I] times the move is minus the given residuals. */
  void complete(Vector<S> move, Vector<S> residuals) {
    work.values().clearRange(0, basics.length);
    for (int i = 0; i < basics.length; i++) {
      work.values().subtract(i, residuals, i);
    }
    superbasics.forEach(j -> subtractColumn(work.values(), j, move, j));
    work.listNonzeros();
    lu.rightSolve(work);
    for (int slot = 0; slot < basics.length; slot++) {
      move.copy(basics[slot], work.values(), slot);
    }
  }

  void addSuperbasic(int j) {
    superbasics.add(j);
    hessian.add();
  }

  /**
   * Makes a variable nonbasic. A basic one gives its slot to the superbasic with the largest pivot.
   */
  void fix(int j) {
    double[] normal = new double[superbasics.size()];
    int place = superbasics.indexOf(j);
    if (place >= 0) {
      normal[place] = 1;
    } else {
      place = exchange(j, normal);
    }
    hessian.remove(place, normal);
    int entering = superbasics.set(place, superbasics.get(superbasics.size() - 1));
    superbasics.remove(superbasics.size() - 1);
    if (entering != j) {
      int slot = slotOf(j);
      basics[slot] = entering;
      work.load(columns, entering);
      lu.rightSolveEntering(work);
      if (!lu.update(slot, work) || lu.isStale(0)) {
        factorize();
      }
    }
  }

  private int slotOf(int j) {
    return IntStream.range(0, basics.length)
        .filter(slot -> basics[slot] == j)
        .findAny()
        .orElseThrow();
  }

  private int exchange(int leaving, double[] pivots) {
    lu.leftSolveLeaving(slotOf(leaving), row);
    Vector<S> rates = field.vector(columns.count());
    int best = 0;
    for (int q = 0; q < pivots.length; q++) {
      subtractPrice(rates, superbasics.get(q), row.values());
      pivots[q] = rates.approximations()[superbasics.get(q)];
      best = Math.abs(pivots[q]) > Math.abs(pivots[best]) ? q : best;
    }
    return best;
  }
}
