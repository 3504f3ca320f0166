package io.quadflux.refine.engine;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.refine.Step;
import io.quadflux.simplex.program.NumericProgram;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The engines for one matrix, kept from step to step and from solve to solve. */
public final class Workspace {
  private final Map<String, Engine<?>> engines = new HashMap<>();
  private @Nullable LinearProgram owner;

  /** The largest magnitude of a binary exponent among the matrix's entries. */
  private int matrixRange;

  /** An empty workspace. */
  public Workspace() {}

  /** The engine for a step, holding the LP's bounds and costs. */
  Engine<?> engine(Variables lp, Step step) {
    adopt(lp.lp());
    String key = step.arithmetic().name() + (step.scaling() ? " scaled" : "");
    Engine<?> engine = engines.get(key);
    if (engine == null) {
      engine = new Engine<>(NumericProgram.of(lp.lp(), step.arithmetic()), lp, step);
      engines.put(key, engine);
    }
    engine.load(lp);
    return engine;
  }

  /** The largest magnitude of a binary exponent among all numbers of an LP. */
  int range(Variables lp) {
    adopt(lp.lp());
    int range = Math.max(matrixRange, range(lp.lp().objectiveConstant()));
    for (int j = 0; j < lp.count(); j++) {
      range = Math.max(range, Math.max(range(lp.lower(j)), range(lp.upper(j))));
      range = Math.max(range, j < lp.columnCount() ? range(lp.lp().cost(j)) : 0);
    }
    return range;
  }

  /** Whether numbers with exponents in a range, and products of two, fit into an arithmetic. */
  static <S> boolean fits(int range, Field<S> field) {
    return field.signum(field.scalb(field.ofDouble(1), -2 * range)) != 0;
  }

  private void adopt(LinearProgram lp) {
    if (owner == null || !owner.sharesMatrixWith(lp)) {
      engines.clear();
      owner = lp;
      matrixRange = 0;
      for (int k = 0; k < lp.entryCount(); k++) {
        matrixRange = Math.max(matrixRange, range(lp.entryValue(k)));
      }
    }
  }

  private static int range(@Nullable Rational value) {
    if (value == null || value.isZero()) {
      return 0;
    }
    int exponent = Math.abs(Math.getExponent(value.doubleValue()));
    return exponent < Double.MAX_EXPONENT ? exponent : Math.abs(value.binaryExponent());
  }
}
