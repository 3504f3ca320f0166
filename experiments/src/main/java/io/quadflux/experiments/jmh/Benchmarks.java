package io.quadflux.experiments.jmh;

import io.quadflux.model.Mps;
import io.quadflux.refine.Catalog;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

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
   * @param nanoseconds the median time of one operation, which other processes disturb less than
   *     the mean
   * @param spread the distance between the quartiles of that time, over the median
   * @param ratio the time over that of the suite's baseline
   */
  public record Timing(
      String benchmark, String arithmetic, double nanoseconds, double spread, double ratio) {}

  private final List<String> arithmetics;
  private final String model;
  private final int forks;

  /**
   * Checks what the suites will need, so that a slip shows before the first of them runs.
   *
   * @param arithmetics those to compare with the baseline; none means each suite's own
   * @param model the MPS file of {@link Suite#ITERATIONS}; none means a generated program
   * @param forks the number of JVMs for each timing
   * @throws IllegalArgumentException if an arithmetic is unknown
   * @throws IOException if the model cannot be read
   */
  public Benchmarks(List<String> arithmetics, Optional<Path> model, int forks) throws IOException {
    this.arithmetics = arithmetics.stream().map(name -> Catalog.arithmetic(name).name()).toList();
    if (model.isPresent()) {
      Mps.read(model.get());
    }
    this.model = model.map(p -> p.toAbsolutePath().toString()).orElse(IterationBenchmark.GENERATED);
    this.forks = forks;
  }

  /**
   * Returns the timings, by benchmark and with the baseline first.
   *
   * @param log receives JMH's own report as it goes
   * @throws IOException if a benchmark or its JVM fails
   */
  public List<Timing> run(Suite suite, PrintStream log) throws IOException {
    Set<String> names = new LinkedHashSet<>(List.of(suite.baseline()));
    names.addAll(arithmetics.isEmpty() ? suite.others() : arithmetics);
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(suite.benchmarks().getName() + "."))
            .param("arithmetic", names.toArray(new String[0]))
            .param("model", model)
            .mode(Mode.SampleTime)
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
      return timings(new Runner(options, format).run(), suite);
    } catch (RunnerException failure) {
      throw new IOException("the benchmark failed: " + failure.getMessage(), failure);
    }
  }

  /** JMH sorts results by benchmark, and then in the order of the parameter's values. */
  private static List<Timing> timings(Collection<RunResult> results, Suite suite) {
    List<Timing> timings = new ArrayList<>();
    double unit = Double.NaN;
    for (RunResult run : results) {
      String method = run.getParams().getBenchmark();
      String arithmetic = run.getParams().getParam("arithmetic");
      Statistics samples = run.getPrimaryResult().getStatistics();
      double median = samples.getPercentile(50);
      unit = arithmetic.equals(suite.baseline()) ? median : unit;
      timings.add(
          new Timing(
              method.substring(method.lastIndexOf('.') + 1),
              arithmetic,
              median / suite.operations(),
              (samples.getPercentile(75) - samples.getPercentile(25)) / median,
              median / unit));
    }
    return timings;
  }
}
