package io.quadflux.interior;

import io.quadflux.arith.Field;
import io.quadflux.arith.Vector;
import io.quadflux.interior.newton.NewtonSystem;
import io.quadflux.interior.newton.PrimalDual;
import io.quadflux.interior.newton.Sides;
import io.quadflux.interior.program.Box;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The first iterate of the interior method. */
final class StartingPoint {
  /** A slack this many times above the point's own size belongs to a stand-in for infinity. */
  private static final double FAR = 1e3;

  /** The least shift into the interior, in scaled units. */
  private static final double LEAST_SHIFT = 0.1;

  /** The two least-squares problems need few digits. */
  private static final double ACCURACY = 1e-6;

  private StartingPoint() {}

  /** Mehrotra's (1992): least-squares solutions, shifted inside. Returns false if it fails. */
  static <S> boolean cold(
      PrimalDual<S> point, Sides<S> sides, NewtonSystem<S> system, double delta) {
    Box<S> box = point.program().box();
    Field<S> field = point.program().field();
    double[] theta = new double[box.count()];
    point.values().clearRange(0, theta.length);
    point.duals().clearRange(0, point.duals().length());
    for (int j = 0; j < theta.length; j++) {
      box.project(point.values(), j);
      theta[j] = box.isFixed(j) ? Double.POSITIVE_INFINITY : 1;
    }
    if (!point.update() || !system.factorize(theta, delta, delta)) {
      return false;
    }
    Vector<S> forces = field.vector(theta.length);
    point.move(system.solve(forces, point.residuals(), ACCURACY), 1, 0);
    if (!point.update()) {
      return false;
    }
    for (int j = 0; j < theta.length; j++) {
      forces.subtract(j, point.reducedCosts(), j);
    }
    point.move(system.solve(forces, field.vector(point.duals().length()), ACCURACY), 0, 1);
    if (!point.price()) {
      return false;
    }
    shiftInside(point, sides);
    return true;
  }

  private static void shiftInside(PrimalDual<?> point, Sides<?> sides) {
    double[] s = sides.slacks();
    double[] z = sides.multipliers();
    Box<?> box = point.program().box();
    Arrays.setAll(s, sides::distance);
    Arrays.setAll(z, sides::pressure);
    double far =
        FAR * (1 + Arrays.stream(point.values().approximations()).map(Math::abs).max().orElse(0));
    for (int k = 0; k < z.length; k++) {
      boolean boxed = Math.abs(box.bound(sides.variable(k), -sides.sign(k))) < far;
      z[k] = boxed || s[k] > far ? Math.max(0, z[k]) : z[k];
    }
    int[] near = IntStream.range(0, s.length).filter(k -> s[k] <= far).toArray();
    double primal = Math.max(LEAST_SHIFT, -1.5 * Arrays.stream(s).min().orElse(0));
    double dual = Math.max(LEAST_SHIFT, -1.5 * Arrays.stream(z).min().orElse(0));
    double product = Arrays.stream(near).mapToDouble(k -> (s[k] + primal) * (z[k] + dual)).sum();
    double slackSum = Arrays.stream(near).mapToDouble(k -> s[k] + primal).sum();
    double multiplierSum = Arrays.stream(near).mapToDouble(k -> z[k] + dual).sum();
    for (int k = 0; k < s.length; k++) {
      if (s[k] <= far) {
        s[k] += primal + product / multiplierSum / 2;
        z[k] += dual + product / slackSum / 2;
      } else {
        z[k] = (near.length == 0 ? 1 : product / near.length) / s[k];
      }
    }
  }

  /** Keeps a priced point that is near the solution, and centres its slacks and multipliers. */
  static void warm(PrimalDual<?> point, Sides<?> sides, double least) {
    double[] s = sides.slacks();
    double[] z = sides.multipliers();
    double violation = point.rowError();
    for (int k = 0; k < s.length; k++) {
      s[k] = Math.max(0, sides.distance(k));
      z[k] = Math.max(0, sides.pressure(k));
      violation = Math.max(violation, -sides.distance(k));
    }
    double[] products = new double[s.length];
    Arrays.setAll(products, k -> s[k] * z[k]);
    Arrays.sort(products);
    double typical = products.length == 0 ? 0 : products[products.length * 9 / 10];
    double mu = Math.max(least, Math.max(typical, violation));
    for (int k = 0; k < s.length; k++) {
      if (Math.max(s[k], z[k]) < Math.sqrt(mu)) {
        s[k] = Math.sqrt(mu);
        z[k] = s[k];
      } else if (s[k] > z[k]) {
        z[k] = mu / s[k];
      } else {
        s[k] = mu / z[k];
      }
    }
  }
}
