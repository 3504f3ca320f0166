package io.quadflux.nonlinear.tape;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.model.NonlinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * The values and derivatives of a program's m rows and objective, in one arithmetic, for one
 * thread.
 *
 * <p>Signs are as the program states them, whatever its sense. Each result is a live view that the
 * next call of the method that fills it overwrites, and is meaningless if that call returned false.
 * A method returns false outside a function's domain, and for a result beyond the range of a
 * double. In a derivative, zero times infinity is zero. At a kink it is that of the active branch.
 *
 * @param <S> the field's boxed number
 */
public final class Evaluator<S> {
  private final Tape tape;
  private final Field<S> field;
  private final Machine<S> machine;
  private final Vector<S> values;
  private final Vector<S> gradient;
  private final SparseLines<S> jacobian;
  private @Nullable Second<S> second;
  private boolean hasValues;
  private boolean hasSlopes;

  private record Second<S>(SparseLines<S> hessian, HessianPlan.Sum<S> sum) {}

  /** Compiles a program. */
  public Evaluator(NonlinearProgram program, Field<S> field) {
    this(new Tape(program), field);
  }

  private Evaluator(Tape tape, Field<S> field) {
    this.tape = tape;
    this.field = field;
    machine = new Machine<>(tape.code, field);
    values = field.vector(tape.rowCount + 1);
    gradient = field.vector(tape.columnCount);
    jacobian = withPattern(tape.jacobianStarts, tape.jacobianRows);
  }

  /** Another evaluator for the same thread, which shares this one's compiled program. */
  public <T> Evaluator<T> in(Field<T> other) {
    return new Evaluator<>(tape, other);
  }

  private SparseLines<S> withPattern(int[] starts, int[] indices) {
    int count = starts[tape.columnCount];
    SparseLines<S> lines = new SparseLines<>(field, tape.columnCount, count);
    for (int j = 0; j < tape.columnCount; j++) {
      int length = starts[j + 1] - starts[j];
      lines.extend(lines.addLine(length), length);
    }
    System.arraycopy(indices, 0, lines.indices(), 0, count);
    return lines;
  }

  /** Moves to the point in the first n elements of x, and fills {@link #values}. */
  public boolean evaluate(Vector<S> x) {
    hasSlopes = false;
    hasValues = false;
    if (Machine.areFinite(x, tape.columnCount)) {
      machine.registers().copyRange(tape.firstColumn, x, 0, tape.columnCount);
      machine.run(tape.code.values);
      hasValues = machine.read(tape.valueRegisters, values);
    }
    return hasValues;
  }

  /** The m activities, and then the objective. */
  public Vector<S> values() {
    return values;
  }

  /** Fills {@link #gradient} and {@link #jacobian} at the point last evaluated. */
  public boolean differentiate() {
    return runSlopes()
        && machine.read(tape.gradientRegisters, gradient)
        && machine.read(tape.jacobianRegisters, jacobian.values());
  }

  private boolean runSlopes() {
    if (hasValues && !hasSlopes) {
      machine.run(tape.code.slopes);
      hasSlopes = true;
    }
    return hasSlopes;
  }

  /** The objective's derivative by each column. */
  public Vector<S> gradient() {
    return gradient;
  }

  /**
   * The rows' derivatives by column. The pattern is fixed and sorted, with no gap between lines.
   */
  public SparseLines<S> jacobian() {
    return jacobian;
  }

  /**
   * Fills {@link #hessian} for a weighted sum, at the point last evaluated.
   *
   * @param weights one for each of the m rows, and then the objective's
   */
  public boolean secondDerivatives(Vector<S> weights) {
    Second<S> parts = second();
    if (!hasHessian() || !runSlopes()) {
      return false;
    }
    machine.registers().copyRange(tape.firstWeight, weights, 0, tape.rowCount + 1);
    machine.run(tape.code.curvatures);
    return parts.sum().into(parts.hessian().values());
  }

  /**
   * Whether the Hessian has at most 2²⁵ nonzeros. If not, its pattern is empty and {@link
   * #secondDerivatives} returns false.
   */
  public boolean hasHessian() {
    return tape.hessian().fits;
  }

  /**
   * The lower triangle by column. The pattern is fixed and sorted, with no gap between lines, and
   * may lack the diagonal.
   */
  public SparseLines<S> hessian() {
    return second().hessian();
  }

  private Second<S> second() {
    if (second == null) {
      HessianPlan plan = tape.hessian();
      machine.catchUp();
      second = new Second<>(withPattern(plan.starts, plan.rows.items()), plan.new Sum<>(machine));
    }
    return second;
  }
}
