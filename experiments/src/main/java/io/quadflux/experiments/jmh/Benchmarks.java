package io.quadflux.experiments.jmh;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a {@link Suite} under JMH, each benchmark and arithmetic in JVMs of its own. */
public final class Benchmarks {
  private static final int WARM_UPS = 4;
  private static final int MEASUREMENTS = 5;
  private static final TimeValue PERIOD = TimeValue.milliseconds(500);

  /**
   * The time of one benchmark in one arithmetic.
   *
   * @param benchmark what was timed
   * @param arithmetic the arithmetic's name
   * @param nanoseconds the mean time of one operation
   * @param error half the width of JMH's 99.9% confidence interval, in nanoseconds
   * @param ratio the time over that of the suite's baseline
   */
  public record Timing(
      String benchmark, String arithmetic, double nanoseconds, double error, double ratio) {}

  private Benchmarks() {}

  /**
   * Returns the timings, by benchmark and with the baseline first.
   *
   * @param arithmetics those to compare with the baseline; none means the suite's own
   * @param forks the number of JVMs for each timing
   * @param log receives JMH's own report as it goes
   * @throws IllegalArgumentException if an arithmetic is unknown
   * @throws IOException if a benchmark or its JVM fails
   */
  public static List<Timing> run(Suite suite, List<String> arithmetics, int forks, PrintStream log)
      throws IOException {
    arithmetics.forEach(Backends::named);
    Set<String> names = new LinkedHashSet<>(List.of(suite.baseline()));
    names.addAll(arithmetics.isEmpty() ? suite.others() : arithmetics);
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(suite.benchmarks().getName() + "."))
            .param("arithmetic", names.toArray(new String[0]))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(forks)
            .warmupIterations(WARM_UPS)
            .warmupTime(PERIOD)
            .measurementIterations(MEASUREMENTS)
            .measurementTime(PERIOD)
            .shouldFailOnError(true)
            .build();
    try {
      var format = OutputFormatFactory.createFormatInstance(log, VerboseMode.NORMAL);
      return timings(new Runner(options, format).run(), suite.baseline());
    } catch (RunnerException failure) {
      throw new IOException("the benchmark failed: " + failure.getMessage(), failure);
    }
  }

  /** JMH sorts results by benchmark, and then in the order of the parameter's values. */
  private static List<Timing> timings(Collection<RunResult> results, String baseline) {
    List<Timing> timings = new ArrayList<>();
    double unit = Double.NaN;
    for (RunResult run : results) {
      String method = run.getParams().getBenchmark();
      String arithmetic = run.getParams().getParam("arithmetic");
      Result<?> time = run.getPrimaryResult();
      unit = arithmetic.equals(baseline) ? time.getScore() : unit;
      timings.add(
          new Timing(
              method.substring(method.lastIndexOf('.') + 1),
              arithmetic,
              time.getScore(),
              time.getScoreError(),
              time.getScore() / unit));
    }
    return timings;
  }
}
