package io.quadflux.refine.points;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import io.quadflux.interior.newton.Ending;
import io.quadflux.interior.newton.PrimalDual;
import io.quadflux.interior.program.QuadraticFunctions;
import io.quadflux.interior.program.ScaledProgram;
import io.quadflux.interior.program.SmoothProgram;
import io.quadflux.interior.program.Units;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Sense;
import io.quadflux.refine.Step;
import io.quadflux.simplex.program.Conversion;
import io.quadflux.simplex.program.NumericProgram;
import org.jspecify.annotations.Nullable;

/** An exact {@link Point} placed in a scaled program of one arithmetic, and the way back. */
final class Placement<S> {
  private final LinearProgram lp;
  private final Formulation formulation;
  private final PrimalDual<S> point;

  /** The constant that the program's objective lacks. */
  private final Rational constant;

  /** Where the program's origin lies, if it has been shifted. */
  private final @Nullable Point origin;

  private Placement(
      Problem problem, Formulation formulation, ScaledProgram<S> program, @Nullable Point origin) {
    lp = problem.linearPart();
    this.formulation = formulation;
    this.origin = origin;
    point = new PrimalDual<>(program);
    if (origin != null) {
      constant = objectiveValue(problem, origin.columns());
    } else {
      constant = problem instanceof NonlinearProgram ? Rational.ZERO : lp.objectiveConstant();
    }
  }

  /** The exact objective of an LP or a QP. */
  static Rational objectiveValue(Problem problem, Rational[] columns) {
    return problem instanceof QuadraticProgram qp
        ? qp.objectiveValue(columns)
        : problem.linearPart().objectiveValue(columns);
  }

  static <S> Placement<S> of(
      Problem problem,
      Formulation formulation,
      Step step,
      Field<S> field,
      Point from,
      boolean zoomed) {
    SmoothProgram<S> program;
    Units units;
    Point origin = null;
    if (problem instanceof NonlinearProgram nonlinear) {
      program = formulation.smooth(nonlinear, field);
      units =
          step.scaling() && differentiate(program, from)
              ? Units.ofSlopes(program)
              : Units.none(program);
    } else {
      QuadraticFunctions<S> functions = formulation.quadratic(field);
      program = functions;
      units = step.scaling() ? Units.ofEntries(functions) : Units.none(program);
      if (zoomed) {
        origin = new Point(formulation.shift(functions, from), from.duals(), from.statuses(), 0);
      }
    }
    Placement<S> placed =
        new Placement<>(problem, formulation, new ScaledProgram<>(program, units), origin);
    if (!zoomed) {
      placed.load(from);
    }
    return placed;
  }

  private static <S> boolean differentiate(SmoothProgram<S> program, Point at) {
    Vector<S> values = program.field().vector(at.values().length);
    for (int j = 0; j < values.length(); j++) {
      values.setRational(j, at.values()[j]);
      program.box().project(values, j);
    }
    return program.evaluate(values) && program.differentiate();
  }

  PrimalDual<S> point() {
    return point;
  }

  private void load(Point from) {
    Units units = point.program().units();
    for (int j = 0; j < from.values().length; j++) {
      point.values().setRational(j, from.values()[j]);
      point.values().scalb(j, -units.of(j));
    }
    for (int i = 0; i < from.duals().length; i++) {
      point.duals().setRational(i, from.duals()[i]);
      point.duals().scalb(i, -units.ofPrice(lp.columnCount() + i));
    }
  }

  /** The method's point. Unless it is interior, a column in the active set is exactly its bound. */
  Point toPoint(Ending ending, boolean interior) {
    Units units = point.program().units();
    Rational[] values = new Rational[point.values().length()];
    Rational[] duals = new Rational[point.duals().length()];
    for (int j = 0; j < values.length; j++) {
      boolean rests = !interior || point.program().box().isFixed(j);
      Rational bound = rests ? formulation.bound(j, ending.statuses()[j]) : null;
      Rational value = exact(point.values(), j, units.of(j));
      values[j] = bound != null ? bound : origin == null ? value : origin.values()[j].add(value);
    }
    for (int i = 0; i < duals.length; i++) {
      Rational dual = exact(point.duals(), i, units.ofPrice(lp.columnCount() + i));
      duals[i] = origin == null ? dual : origin.duals()[i].add(dual);
    }
    return new Point(values, duals, ending.statuses(), ending.error());
  }

  /** The program's objective at the point, as the problem states it. */
  Rational objective() {
    int unit = point.program().units().ofObjective();
    Rational value = exact(point.program().values(), lp.rowCount(), unit);
    return NumericProgram.minimised(lp, value).add(constant);
  }

  /** The same for a value of the scaled objective. */
  double statedObjective(double scaled) {
    double value = Math.scalb(scaled, point.program().units().ofObjective());
    return (lp.sense() == Sense.MAXIMIZE ? -value : value) + constant.doubleValue();
  }

  private Rational exact(Vector<S> vector, int k, int exponent) {
    Field<S> field = vector.field();
    S value = field.scalb(vector.get(k), exponent);
    double size = Math.abs(field.toDouble(value));
    if (vector.approximations()[k] == 0 || !(size < Double.POSITIVE_INFINITY)) {
      return Rational.ZERO;
    }
    return field.precision() <= Conversion.DOUBLE_PRECISION
        ? Rational.shortestDecimal(field.toDouble(value))
        : field.toDecimal(value);
  }
}
