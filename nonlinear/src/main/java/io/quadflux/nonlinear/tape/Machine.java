package io.quadflux.nonlinear.tape;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.Vector;
import io.quadflux.nonlinear.tape.Code.Call;
import io.quadflux.nonlinear.tape.Code.Stage;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Runs {@link Code} in one arithmetic.
 *
 * <p>A call outside its domain does not stop a stage, since its result may not be needed. Its
 * register is marked as <em>void</em>, and only then does a second pass find what else is.
 */
final class Machine<S> {
  private static final Call[] CALLS = Call.values();
  private static final Elementary[] FUNCTIONS = Elementary.values();

  private final Code code;
  private Vector<S> registers;
  private boolean[] isVoid = {};

  /** Whether any register may be marked. */
  private boolean hasMarks;

  Machine(Code code, Field<S> field) {
    this.code = code;
    registers = field.vector(0);
    catchUp();
  }

  /** Takes in what was added to the code, and keeps all results. */
  void catchUp() {
    int known = registers.length();
    registers = registers.resized(code.registerCount());
    isVoid = Arrays.copyOf(isVoid, code.registerCount());
    for (int k = 0; k < code.literals.size(); k++) {
      if (code.literalRegisters.get(k) >= known) {
        registers.setRational(code.literalRegisters.get(k), code.literals.get(k));
      }
    }
    run(code.constants);
  }

  Vector<S> registers() {
    return registers;
  }

  /** Whether a number is within the range of a double, which all heuristics need. */
  static boolean isFinite(double approximation) {
    return Math.abs(approximation) < Double.MAX_VALUE;
  }

  static boolean areFinite(Vector<?> vector, int count) {
    double[] approximations = vector.approximations();
    for (int k = 0; k < count; k++) {
      if (!isFinite(approximations[k])) {
        return false;
      }
    }
    return true;
  }

  boolean hasValue(int register) {
    return !isVoid[register] && isFinite(registers.approximations()[register]);
  }

  /** Whether no register in a part of a list is void. */
  boolean noneVoid(int[] list, int from, int to) {
    for (int k = from; hasMarks && k < to; k++) {
      if (isVoid[list[k]]) {
        return false;
      }
    }
    return true;
  }

  /** Copies the listed registers, and returns whether all have values. */
  boolean read(int[] list, Vector<S> into) {
    into.gather(0, registers, list, list.length);
    return noneVoid(list, 0, list.length) && areFinite(into, list.length);
  }

  void run(Stage stage) {
    int[] steps = stage.multiplyAdds.items();
    int[] calls = stage.calls.items();
    int done = 0;
    for (int k = 0; k < stage.kinds.size(); k++) {
      int position = stage.positions.get(k);
      if (position > done) {
        registers.multiplyAdd(steps, done, position);
        done = position;
      }
      int target = calls[4 * k];
      Call call = CALLS[stage.kinds.get(k)];
      isVoid[target] = !perform(call, target, calls[4 * k + 1], calls[4 * k + 2], calls[4 * k + 3]);
      if (isVoid[target]) {
        registers.clear(target);
        hasMarks = true;
      }
    }
    registers.multiplyAdd(steps, done, stage.multiplyAdds.size() / 4);
    if (hasMarks) {
      spreadMarks(stage);
    }
  }

  private boolean perform(Call call, int target, int a, int b, int c) {
    Vector<S> r = registers;
    double first = r.approximations()[a];
    double second = r.approximations()[b];
    if (!isFinite(first) || (call != Call.SELECT && !isFinite(second))) {
      return false;
    }
    switch (call) {
      case FUNCTION -> {
        return r.apply(target, FUNCTIONS[c], r, a);
      }
      case POWER -> {
        return r.pow(target, r, a, r, b);
      }
      case ATAN2 -> {
        return r.atan2(target, r, a, r, b);
      }
      case DIVIDE -> {
        if (second == 0) {
          return false;
        }
        r.copy(target, r, a);
        r.divide(target, r, b);
      }
      case FLOOR -> r.setRational(target, floor(r.field().toRational(r.get(a))));
      case SIGN -> r.copy(target, r, first > 0 ? Code.ONE : first < 0 ? Code.MINUS_ONE : Code.ZERO);
      case POSITIVE -> r.copy(target, r, first > 0 ? Code.ONE : Code.ZERO);
      case SELECT -> r.copy(target, r, first != 0 ? b : c);
    }
    return true;
  }

  private static Rational floor(Rational value) {
    BigInteger rest = value.numerator().mod(value.denominator());
    return Rational.of(value.numerator().subtract(rest), value.denominator());
  }

  private void spreadMarks(Stage stage) {
    int done = 0;
    for (int k = 0; k < stage.kinds.size(); k++) {
      spreadMarks(stage, done, stage.positions.get(k));
      done = stage.positions.get(k);
      int a = stage.calls.get(4 * k + 1);
      boolean takesThird =
          CALLS[stage.kinds.get(k)] == Call.SELECT && registers.approximations()[a] == 0;
      int other = stage.calls.get(4 * k + (takesThird ? 3 : 2));
      isVoid[stage.calls.get(4 * k)] |= isVoid[a] || isVoid[other];
    }
    spreadMarks(stage, done, stage.multiplyAdds.size() / 4);
    hasMarks = false;
    for (int register = 0; register < isVoid.length && !hasMarks; register++) {
      hasMarks = isVoid[register];
    }
  }

  private void spreadMarks(Stage stage, int from, int to) {
    int[] steps = stage.multiplyAdds.items();
    for (int k = 4 * from; k < 4 * to; k += 4) {
      int a = steps[k + 2];
      int b = steps[k + 3];
      boolean spoilt =
          (isVoid[a] || isVoid[b]) && !(stage.forgivesZero && (isZero(a) || isZero(b)));
      isVoid[steps[k]] = spoilt || isVoid[steps[k + 1]];
    }
  }

  boolean isZero(int register) {
    return registers.approximations()[register] == 0 && !isVoid[register];
  }
}
