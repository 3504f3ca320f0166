package io.quadflux.nonlinear.tape;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Straight-line code on numbered registers, each of which is written once.
 *
 * <p>Nearly every step is a multiply-add, so that long runs go through one kernel; the rest are
 * <em>calls</em>. A method returns the register of its result, and adds no step where one is at
 * hand. A step on constants alone goes to a stage that runs only once.
 */
@SuppressWarnings("EnumOrdinal") // An ordinal stands for its constant in memory only.
final class Code {
  static final int ZERO = 0;
  static final int ONE = 1;
  static final int MINUS_ONE = 2;

  /** What a call does with its operands a, b and c. */
  enum Call {
    /** The elementary function of a whose ordinal is c. */
    FUNCTION,
    DIVIDE,
    POWER,
    ATAN2,
    FLOOR,
    /** −1, 0 or 1. */
    SIGN,
    /** 1 if a is positive, else 0. */
    POSITIVE,
    /** b unless a is zero, else c. */
    SELECT
  }

  /** The steps that run together. */
  static final class Stage {
    /** In fours: the target, the addend and the two factors. */
    final Ints multiplyAdds = new Ints();

    /** In fours: the target, a, b and c. */
    final Ints calls = new Ints();

    /** For each call its ordinal, and the number of multiply-adds that come before it. */
    final Ints kinds = new Ints();

    final Ints positions = new Ints();

    /** Whether zero times a number that does not exist is zero, as it is in the chain rule. */
    final boolean forgivesZero;

    private Stage(boolean forgivesZero) {
      this.forgivesZero = forgivesZero;
    }
  }

  final Stage constants = new Stage(false);
  final Stage values = new Stage(false);
  final Stage slopes = new Stage(true);
  final Stage curvatures = new Stage(true);

  final List<Rational> literals = new ArrayList<>();
  final Ints literalRegisters = new Ints();

  private final BitSet constant = new BitSet();
  private Stage stage = values;
  private int registerCount;

  Code() {
    newLiteral(Rational.ZERO);
    newLiteral(Rational.ONE);
    newLiteral(Rational.ONE.negate());
  }

  /** Sends further steps to a stage, which must run after those before it. */
  void begin(Stage next) {
    stage = next;
  }

  int registerCount() {
    return registerCount;
  }

  /** Sets aside registers in a row for the caller to fill, and returns the first. */
  int inputs(int count) {
    registerCount += count;
    return registerCount - count;
  }

  /** A zero is not {@link #ZERO}: its product with what has no value has none. */
  int literal(Rational value) {
    double rounded = value.doubleValue();
    if (Math.abs(rounded) == 1 && value.abs().equals(Rational.ONE)) {
      return rounded > 0 ? ONE : MINUS_ONE;
    }
    return newLiteral(value);
  }

  private int newLiteral(Rational value) {
    literals.add(value);
    literalRegisters.add(registerCount);
    constant.set(registerCount);
    return registerCount++;
  }

  /** addend + a × b. */
  int plusProduct(int addend, int a, int b) {
    if (a == ZERO || b == ZERO) {
      return addend;
    }
    if (addend == ZERO && (a == ONE || b == ONE)) {
      return a == ONE ? b : a;
    }
    stageOfResult(addend, a, b).multiplyAdds.add(registerCount, addend, a, b);
    return registerCount++;
  }

  int product(int a, int b) {
    return plusProduct(ZERO, a, b);
  }

  int sum(int a, int b) {
    return plusProduct(a, b, ONE);
  }

  int difference(int a, int b) {
    return plusProduct(a, b, MINUS_ONE);
  }

  int negated(int a) {
    return product(a, MINUS_ONE);
  }

  int reciprocal(int a) {
    return call(Call.DIVIDE, ONE, a);
  }

  int apply(Elementary function, int a) {
    return append(stageOfResult(a, a, a), Call.FUNCTION, a, ZERO, function.ordinal());
  }

  int call(Call call, int a) {
    return call(call, a, ZERO);
  }

  int call(Call call, int a, int b) {
    return append(stageOfResult(a, b, b), call, a, b, ZERO);
  }

  int select(int condition, int ifSo, int otherwise) {
    Stage to = stageOfResult(condition, ifSo, otherwise);
    return append(to, Call.SELECT, condition, ifSo, otherwise);
  }

  private int append(Stage to, Call call, int a, int b, int c) {
    to.calls.add(registerCount, a, b, c);
    to.kinds.add(call.ordinal());
    to.positions.add(to.multiplyAdds.size() / 4);
    return registerCount++;
  }

  private Stage stageOfResult(int a, int b, int c) {
    if (constant.get(a) && constant.get(b) && constant.get(c)) {
      constant.set(registerCount);
      return constants;
    }
    return stage;
  }
}
