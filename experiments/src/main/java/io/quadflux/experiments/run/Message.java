package io.quadflux.experiments.run;

import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.ModelFacts;
import io.quadflux.experiments.results.StepLine;
import org.jspecify.annotations.Nullable;

/**
 * A line from a worker to its runner. One of the parts is given.
 *
 * @param allow the seconds from now after which the worker is to be taken for hung
 */
record Message(
    @Nullable Double allow,
    @Nullable Start start,
    @Nullable StepLine step,
    @Nullable Answer answer) {
  /** What is known when the solve begins. */
  record Start(String version, ModelFacts facts, double readSeconds) {}
}
