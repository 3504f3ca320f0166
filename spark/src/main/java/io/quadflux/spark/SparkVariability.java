package io.quadflux.spark;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.FluxRange;
import io.quadflux.cobra.FluxVariability;
import io.quadflux.cobra.MetabolicModel;
import io.quadflux.experiments.models.Source;
import io.quadflux.model.InputException;
import io.quadflux.model.Status;
import io.quadflux.refine.Solver;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Flux variability analysis, a chunk of reactions to each task. A task reads the model and finds
 * its optimum for itself.
 */
record SparkVariability(String file, @Nullable String growthRate, String fraction)
    implements Serializable {
  /** One end of a range, in a form that can travel. */
  private record End(Status status, @Nullable String value) implements Serializable {
    static End of(FluxRange.End end) {
      return new End(end.status(), end.value().map(Rational::toString).orElse(null));
    }

    FluxRange.End restore() {
      return new FluxRange.End(status, Optional.ofNullable(value).map(Rational::parse));
    }
  }

  private record Range(String reaction, End min, End max) implements Serializable {}

  private record Part(End optimum, List<Range> ranges, int solves) implements Serializable {}

  /** The analysis of all reactions, on one thread. */
  FluxVariability analysis() throws InputException {
    MetabolicModel model = new Source(file, growthRate, false, null).read();
    return FluxVariability.of(model).withFraction(Rational.parse(fraction)).withThreads(1);
  }

  FluxVariability.Result run(List<String> reactions, Cluster cluster, int chunk) {
    List<Cluster.Task<Part>> tasks = new ArrayList<>();
    for (List<String> some :
        reactions.isEmpty() ? List.of(reactions) : Cluster.chunks(reactions, chunk)) {
      tasks.add(() -> runHere(some));
    }
    List<Part> parts = new ArrayList<>();
    cluster.run(tasks, parts::add);
    FluxRange.End optimum = parts.get(0).optimum().restore();
    Map<String, FluxRange> found = new HashMap<>();
    for (Part part : parts) {
      part.ranges()
          .forEach(
              range ->
                  found.put(
                      range.reaction(),
                      new FluxRange(
                          range.reaction(), range.min().restore(), range.max().restore())));
    }
    List<FluxRange> ranges = reactions.stream().map(found::get).filter(Objects::nonNull).toList();
    return new FluxVariability.Result(
        optimum.status(), optimum.value(), ranges, parts.stream().mapToInt(Part::solves).sum());
  }

  private Part runHere(List<String> reactions) throws InputException {
    FluxVariability.Result result = analysis().withReactions(reactions).run(Solver.create());
    return new Part(
        End.of(new FluxRange.End(result.status(), result.objective())),
        result.ranges().stream()
            .map(range -> new Range(range.reaction(), End.of(range.min()), End.of(range.max())))
            .toList(),
        result.solves());
  }
}
