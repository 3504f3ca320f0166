package io.quadflux.refine.engine;

import io.quadflux.model.ExactCheck;
import io.quadflux.model.LinearProgram;
import io.quadflux.refine.Step;
import io.quadflux.simplex.program.NumericProgram;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is kept for one matrix from step to step and from solve to solve: engines, and exact work.
 */
public final class Workspace {
  private final Map<String, Engine<?>> engines = new HashMap<>();
  private final ExactCheck.Series checks = new ExactCheck.Series();
  private @Nullable Variables last;
  private int matrixRange;
  private long coldIterations = -1;

  /** An empty workspace. */
  public Workspace() {}

  /** The exact check, which remembers its last products. */
  public ExactCheck.Series checks() {
    return checks;
  }

  /** The iterations of the last solve that reached a conclusion from cold, or -1. */
  public long coldIterations() {
    return coldIterations;
  }

  /** Takes note of such a solve. */
  public void setColdIterations(long iterations) {
    coldIterations = iterations;
  }

  /** Begins work on an LP; what was kept for another matrix is dropped. */
  Variables adopt(LinearProgram lp) {
    if (last != null && last.lp().sharesMatrixWith(lp)) {
      last = new Variables(lp, last.memory());
    } else {
      engines.clear();
      matrixRange = Ranges.ofMatrix(lp);
      last = new Variables(lp, ExactMemory.of(lp));
    }
    return last;
  }

  /** The engine for a step, holding the bounds and costs of the LP that was adopted. */
  Engine<?> engine(Variables lp, Step step) {
    String key = step.arithmetic().name() + (step.scaling() ? " scaled" : "");
    Engine<?> engine = engines.get(key);
    if (engine == null) {
      engine = new Engine<>(NumericProgram.of(lp.lp(), step.arithmetic()), lp, step);
      engines.put(key, engine);
    }
    engine.load(lp);
    return engine;
  }

  /** The binary range that an arithmetic needs for the LP that was adopted; see {@link Ranges}. */
  int range(Variables lp) {
    return Math.max(matrixRange, Ranges.ofVectors(lp));
  }
}
