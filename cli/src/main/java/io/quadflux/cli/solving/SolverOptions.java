package io.quadflux.cli.solving;

import io.quadflux.arith.Rational;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.UsageException;
import io.quadflux.cli.syntax.Values;
import io.quadflux.refine.Algorithm;
import io.quadflux.refine.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** The options that every solving command shares, and the solver that they describe. */
public final class SolverOptions {
  static final Option<String> STRATEGY =
      Option.value(
          "--strategy",
          "NAME",
          Values.TEXT,
          "dqq (default), dqq-paper, double, quad, drr, zoom, zoom-interior, de, exact, or a plug-in's;"
              + " see 'quadflux list'.");
  static final Option<String> QUAD =
      Option.value(
          "--quad",
          "ARITHMETIC",
          Values.TEXT,
          "Arithmetic of the Quad steps: double-double (default), binary128, apfloat:DIGITS, ...");
  static final Option<String> INNER =
      Option.value(
          "--inner",
          "ARITHMETIC",
          Values.TEXT,
          "Arithmetic of zoom's inner solver. Left open, it rises when a round stalls.");
  static final Option<Rational> TOLERANCE =
      Option.value(
          "--tolerance",
          "T",
          Values::nonNegative,
          "Largest relative error that the exact check accepts. Default: the strategy's, which is"
              + " 1e-20 for dqq.");
  static final Option<Duration> TIME_LIMIT =
      Option.value(
          "--time-limit", "SECONDS", Values::seconds, "Give up on a problem after this much time.");
  static final Option<Long> ITERATION_LIMIT =
      Option.value(
          "--iteration-limit",
          "N",
          Values::count,
          "Give up on a problem after this many iterations.");
  static final Option<Algorithm> ALGORITHM =
      Option.value(
          "--algorithm",
          "NAME",
          SolverOptions::algorithm,
          "Step D's method on an LP: simplex, interior (with crossover), or auto (default), which"
              + " turns to the interior method where that promises less work.");
  static final Option<String> NO_PRESOLVE =
      Option.flag("--no-presolve", "Do not reduce the LP before solving it.");

  public static final List<Option<?>> OPTIONS =
      List.of(
          STRATEGY, ALGORITHM, QUAD, INNER, TOLERANCE, TIME_LIMIT, ITERATION_LIMIT, NO_PRESOLVE);

  /** For commands with many LPs to solve; not among {@link #OPTIONS}. */
  public static final Option<Integer> THREADS =
      Option.value(
          "--threads",
          "N",
          Values::threads,
          "How many LPs to solve at once. Default: one a core. The results are the same.");

  private SolverOptions() {}

  public static Solver solver(Arguments arguments) {
    Solver solver = Solver.create();
    try {
      if (arguments.has(STRATEGY)) {
        solver = solver.withStrategy(arguments.get(STRATEGY));
      }
      if (arguments.has(QUAD)) {
        solver = solver.withQuad(arguments.get(QUAD));
      }
      if (arguments.has(INNER)) {
        solver = solver.withInner(arguments.get(INNER));
      }
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    if (arguments.has(ALGORITHM)) {
      solver = solver.withAlgorithm(arguments.get(ALGORITHM));
    }
    if (arguments.has(TOLERANCE)) {
      solver = solver.withTolerance(arguments.get(TOLERANCE));
    }
    if (arguments.has(TIME_LIMIT)) {
      solver = solver.withTimeLimit(arguments.get(TIME_LIMIT));
    }
    if (arguments.has(ITERATION_LIMIT)) {
      solver = solver.withIterationLimit(arguments.get(ITERATION_LIMIT));
    }
    return arguments.has(NO_PRESOLVE) ? solver.withPresolve(false) : solver;
  }

  private static Algorithm algorithm(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "auto" -> Algorithm.ADAPTIVE;
      case "simplex" -> Algorithm.AUTOMATIC;
      case "interior" -> Algorithm.INTERIOR;
      default ->
          throw new IllegalArgumentException("'" + name + "' is not auto, simplex or interior");
    };
  }

  public static int threads(Arguments arguments) {
    return arguments.find(THREADS).orElse(Runtime.getRuntime().availableProcessors());
  }
}
