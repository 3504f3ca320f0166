package io.quadflux.refine.engine;

import io.quadflux.model.LinearProgram;
import io.quadflux.model.parts.RunningProduct;

/** The exact work on one matrix that the next solve need not repeat. */
record ExactMemory(
    RunningProduct activities, RunningProduct prices, Rounding values, Rounding duals) {
  static ExactMemory of(LinearProgram lp) {
    return new ExactMemory(
        new RunningProduct(lp::rowActivities),
        new RunningProduct(lp::transposedProduct),
        new Rounding(lp.columnCount()),
        new Rounding(lp.rowCount()));
  }
}
