package io.quadflux.experiments.run;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.ModelFacts;
import io.quadflux.experiments.results.StepLine;

/** A line from a worker to its runner. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
@JsonSubTypes({
  @JsonSubTypes.Type(Message.Allowance.class),
  @JsonSubTypes.Type(Message.Start.class),
  @JsonSubTypes.Type(Message.StepDone.class),
  @JsonSubTypes.Type(Message.End.class)
})
sealed interface Message {
  /** The seconds from now after which the worker is to be taken for hung. */
  record Allowance(double seconds) implements Message {}

  /** What is known when the solve begins. */
  record Start(String version, ModelFacts facts, double readSeconds) implements Message {}

  /** A step has ended. */
  record StepDone(StepLine step) implements Message {}

  /** The run has ended. */
  record End(Answer answer) implements Message {}
}
