package io.quadflux.nonlinear.tape;

import io.quadflux.arith.Elementary;
import io.quadflux.model.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Expressions that share their parts, use every operator and have a value nearly everywhere. */
final class RandomExpressions {
  private final Random random;
  private final List<Expression> pool = new ArrayList<>();

  RandomExpressions(Random random, int columnCount) {
    this.random = random;
    for (int j = 0; j < columnCount; j++) {
      pool.add(Expression.variable(j));
    }
    pool.add(Expression.of(0.7));
  }

  Expression next(int operations) {
    for (int k = 0; k < operations; k++) {
      pool.add(combine(pick(), pick()));
    }
    return pool.get(0).times(pool.get(1)).plus(pick()).plus(pool.get(pool.size() - 1));
  }

  private Expression pick() {
    return pool.get(random.nextInt(pool.size()));
  }

  private Expression combine(Expression a, Expression b) {
    Expression positive = a.pow(2).plus(1.5);
    Expression small = b.over(b.times(b).plus(1));
    return switch (random.nextInt(18)) {
      case 0 -> a.plus(b);
      case 1 -> a.minus(b.times(1.3)).negate();
      case 2, 3 -> a.times(b);
      case 4 -> b.over(positive);
      case 5 -> positive.pow(small);
      case 6 -> positive.pow((random.nextInt(13) - 6) / 2.0);
      case 7 -> Expression.of(2).pow(small);
      case 8 -> b.atan2(random.nextBoolean() ? positive : positive.negate());
      case 9 -> a.min(b.plus(0.0123));
      case 10 -> a.max(b.plus(0.0123));
      case 11 -> a.plus(0.0123).abs().times(b.plus(0.0123).floor());
      case 12 -> a.isLessThan(b.plus(0.0123)).choose(b.minus(a).plus(1).log(), small);
      case 13 -> a.isEqualTo(a).times(small.minus(1).pow(3));
      default -> {
        Elementary function = Elementary.values()[random.nextInt(Elementary.values().length)];
        yield switch (function) {
          case SQRT, LOG, LOG10, ACOSH -> positive.apply(function);
          case SIN, COS, ATAN, TANH, ASINH -> a.apply(function);
          default -> small.apply(function);
        };
      }
    };
  }
}
