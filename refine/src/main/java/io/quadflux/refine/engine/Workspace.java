package io.quadflux.refine.engine;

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

  /** The binary range that an arithmetic needs for an LP; see {@link Ranges}. */
  int range(Variables lp) {
    adopt(lp.lp());
    return Math.max(matrixRange, Ranges.ofVectors(lp));
  }

  private void adopt(LinearProgram lp) {
    if (owner == null || !owner.sharesMatrixWith(lp)) {
      engines.clear();
      owner = lp;
      matrixRange = Ranges.ofMatrix(lp);
    }
  }
}
