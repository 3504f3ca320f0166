package io.quadflux.model.nl;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Rational;
import io.quadflux.model.Expression;
import java.util.Arrays;

/** AMPL's numbered operators, in terms of ours. */
final class Opcodes {
  /** The arity of an operator whose operands are counted in the file. */
  static final int COUNTED = -1;

  /** The arity of an operator that we lack. */
  static final int UNSUPPORTED = 0;

  static final int PLUS = 0;
  static final int TIMES = 2;
  static final int SUM = 54;

  private static final Expression ZERO = Expression.of(Rational.ZERO);

  private Opcodes() {}

  static int arity(int code) {
    return switch (code) {
      case 13, 14, 15, 16, 34, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 49, 50, 51, 52, 53, 77 ->
          1;
      case 0, 1, 2, 3, 4, 5, 6, 20, 21, 22, 23, 24, 28, 29, 30, 48, 55, 76, 78 -> 2;
      case 35 -> 3;
      case 11, 12, 54, 70, 71 -> COUNTED;
      default -> UNSUPPORTED;
    };
  }

  /** Names an operator that we lack. */
  static String name(int code) {
    return switch (code) {
      case 56 -> "'precision'";
      case 57 -> "'round'";
      case 58 -> "'trunc'";
      case 59 -> "'count'";
      case 60, 61 -> "'numberof'";
      case 62, 63, 66, 67, 68, 69 -> "'atleast', 'atmost' or 'exactly'";
      case 64 -> "of a piecewise-linear term";
      case 65 -> "'if' on strings";
      case 72, 73 -> "of an implication";
      case 74, 75 -> "'alldiff'";
      default -> "o" + code;
    };
  }

  static Expression apply(int code, Expression[] operands) {
    Expression a = operands[0];
    if (arity(code) == 1) {
      return unary(code, a);
    }
    if (arity(code) == 3) {
      return a.choose(operands[1], operands[2]);
    }
    return Arrays.stream(operands, 1, operands.length).reduce(a, (x, y) -> binary(code, x, y));
  }

  private static Expression unary(int code, Expression a) {
    return switch (code) {
      case 13 -> a.floor();
      case 14 -> ceiling(a);
      case 15 -> a.abs();
      case 16 -> a.negate();
      case 34 -> not(a);
      case 37 -> a.apply(Elementary.TANH);
      case 38 -> a.apply(Elementary.TAN);
      case 39 -> a.sqrt();
      case 40 -> a.apply(Elementary.SINH);
      case 41 -> a.sin();
      case 42 -> a.apply(Elementary.LOG10);
      case 43 -> a.log();
      case 44 -> a.exp();
      case 45 -> a.apply(Elementary.COSH);
      case 46 -> a.cos();
      case 47 -> a.apply(Elementary.ATANH);
      case 49 -> a.apply(Elementary.ATAN);
      case 50 -> a.apply(Elementary.ASINH);
      case 51 -> a.apply(Elementary.ASIN);
      case 52 -> a.apply(Elementary.ACOSH);
      case 53 -> a.apply(Elementary.ACOS);
      case 77 -> a.pow(2);
      default -> throw new IllegalArgumentException("o" + code + " is not unary");
    };
  }

  /** An operator with a counted list of operands is applied from left to right. */
  private static Expression binary(int code, Expression a, Expression b) {
    return switch (code) {
      case 0, 54 -> a.plus(b);
      case 1 -> a.minus(b);
      case 2 -> a.times(b);
      case 3 -> a.over(b);
      case 4 -> a.minus(b.times(truncated(a.over(b))));
      case 5, 76, 78 -> a.pow(b);
      case 6 -> ZERO.max(a.minus(b));
      case 11 -> a.min(b);
      case 12 -> a.max(b);
      case 20, 71 -> not(not(a).min(not(b)));
      case 21, 70 -> not(not(a).max(not(b)));
      case 22 -> a.isLessThan(b);
      case 23 -> not(b.isLessThan(a));
      case 24 -> a.isEqualTo(b);
      case 28 -> not(a.isLessThan(b));
      case 29 -> b.isLessThan(a);
      case 30 -> not(a.isEqualTo(b));
      case 48 -> a.atan2(b);
      case 55 -> truncated(a.over(b));
      default -> throw new IllegalArgumentException("o" + code + " is not binary");
    };
  }

  private static Expression not(Expression condition) {
    return condition.isEqualTo(ZERO);
  }

  private static Expression ceiling(Expression a) {
    return a.negate().floor().negate();
  }

  private static Expression truncated(Expression a) {
    return a.isLessThan(ZERO).choose(ceiling(a), a.floor());
  }
}
