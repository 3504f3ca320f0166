package io.quadflux.experiments.models;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Problem;
import io.quadflux.model.QuadraticProgram;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A problem of any kind.
 *
 * @param optimum its optimal objective, where its construction gives that
 * @param nlFile the file that a nonlinear problem came from, which peers read as it is
 */
public record Model(Problem problem, @Nullable Rational optimum, @Nullable Path nlFile) {
  /** A problem of which nothing else is known. */
  public static Model of(Problem problem) {
    return new Model(problem, null, null);
  }

  /** The problem's kind, for messages. */
  public String kind() {
    if (problem instanceof LinearProgram) {
      return "linear";
    }
    return problem instanceof QuadraticProgram ? "quadratic" : "nonlinear";
  }
}
