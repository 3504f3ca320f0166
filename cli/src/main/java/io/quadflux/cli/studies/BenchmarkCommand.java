package io.quadflux.cli.studies;

import io.quadflux.cli.commands.Command;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.JsonLine;
import io.quadflux.cli.console.Table;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Syntax;
import io.quadflux.cli.syntax.UsageException;
import io.quadflux.cli.syntax.Values;
import io.quadflux.experiments.jmh.Benchmarks;
import io.quadflux.experiments.jmh.Benchmarks.Timing;
import io.quadflux.experiments.jmh.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** {@code quadflux benchmark}. */
public final class BenchmarkCommand implements Command {
  private static final String WORDS =
      String.join(", ", Arrays.stream(Suite.values()).map(Suite::word).toList());

  private static final Option<Suite> SUITES =
      Option.operands("SUITE", BenchmarkCommand::suite, "One or more of: " + WORDS + ".");
  private static final Option<String> ARITHMETIC =
      Option.repeated(
          "--arithmetic",
          "NAME",
          Values.TEXT,
          "Compare this with the baseline, not the usual set.");
  private static final Option<Path> MODEL =
      Option.value("--model", "FILE.mps", Values.PATH, "The LP of the iterations suite.");
  private static final Option<Integer> FORKS =
      Option.value("--forks", "N", Values::threads, "The JVMs for each timing. Default: 1.");

  @Override
  public Syntax syntax() {
    return Syntax.of(
            "Times the arithmetics with JMH, and prints each time beside its ratio to a baseline."
                + " A suite takes a minute or two, and needs an idle machine.")
        .with(SUITES, ARITHMETIC, MODEL, FORKS, JsonLine.FLAG)
        .withExamples("benchmark kernels", "benchmark lu iterations --arithmetic double-double");
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) throws IOException {
    Benchmarks benchmarks;
    try {
      benchmarks =
          new Benchmarks(
              arguments.all(ARITHMETIC), arguments.find(MODEL), arguments.find(FORKS).orElse(1));
    } catch (IllegalArgumentException unknown) {
      throw new UsageException("--arithmetic: " + unknown.getMessage());
    }
    for (Suite suite : arguments.all(SUITES)) {
      List<Timing> timings = benchmarks.run(suite, console.err());
      if (arguments.has(JsonLine.FLAG)) {
        for (Timing timing : timings) {
          console.print(json(suite, timing));
        }
      } else {
        console.print(table(suite, timings));
      }
    }
    return ExitCode.SUCCESS;
  }

  private static Suite suite(String word) {
    for (Suite suite : Suite.values()) {
      if (suite.word().equalsIgnoreCase(word)) {
        return suite;
      }
    }
    throw new IllegalArgumentException("expected one of " + WORDS + ", not '" + word + "'");
  }

  private static String table(Suite suite, List<Timing> timings) {
    Table table = new Table("llrrr");
    table.add(suite.word(), "arithmetic", "ns", "spread", "ratio");
    for (Timing timing : timings) {
      table.add(
          timing.benchmark(),
          timing.arithmetic(),
          String.format(Locale.ROOT, "%,.1f", timing.nanoseconds()),
          String.format(Locale.ROOT, "%.0f%%", 100 * timing.spread()),
          String.format(Locale.ROOT, "%.2f", timing.ratio()));
    }
    return table.render("");
  }

  private static String json(Suite suite, Timing timing) throws IOException {
    return JsonLine.of(
        json -> {
          json.writeStringField("suite", suite.word());
          json.writeStringField("benchmark", timing.benchmark());
          json.writeStringField("arithmetic", timing.arithmetic());
          json.writeNumberField("nanoseconds", timing.nanoseconds());
          json.writeNumberField("spread", timing.spread());
          json.writeNumberField("ratio", timing.ratio());
        });
  }
}
