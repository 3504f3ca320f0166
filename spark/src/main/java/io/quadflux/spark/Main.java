package io.quadflux.spark;

import io.quadflux.cobra.FluxVariability;
import io.quadflux.experiments.Experiment;
import io.quadflux.experiments.run.ProgressLines;
import io.quadflux.experiments.run.Runner;
import io.quadflux.experiments.run.Shard;
import io.quadflux.model.InputException;
import io.quadflux.model.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The driver, which spark-submit starts. Its exit codes are those of {@code quadflux}. */
@Command(
    name = "quadflux-spark",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    showDefaultValues = true)
public final class Main {
  private static final int BAD_INPUT = 1;
  private static final int USAGE = 2;
  private static final int NO_CONCLUSION = 3;

  private Main() {}

  /** Runs one command line, and exits. */
  public static void main(String[] words) {
    System.setProperty("java.awt.headless", "true");
    CommandLine line = new CommandLine(new Main());
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          warn(String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
          return failure instanceof IOException
              ? BAD_INPUT
              : failure instanceof IllegalArgumentException ? USAGE : NO_CONCLUSION;
        });
    System.exit(line.execute(words));
  }

  @Command(description = "As 'quadflux experiment', with the runs spread over the cluster.")
  int experiment(
      @Parameters(paramLabel = "CONFIG.yaml") Path config,
      @Option(names = "--out", paramLabel = "DIR", required = true) Path folder,
      @Option(names = "--data", paramLabel = "DIR") Optional<Path> data,
      @Option(names = "--chunk", paramLabel = "RUNS", defaultValue = "4") int chunk)
      throws IOException, InterruptedException {
    requirePositive(chunk);
    Experiment experiment = Experiment.open(config, data, folder, Main::warn);
    Runner.Sink progress =
        new ProgressLines(experiment.pending(Shard.WHOLE).size(), line -> {}, System.err::println);
    try (Cluster cluster = new Cluster()) {
      experiment.run(Shard.WHOLE, new SparkRunner(cluster, chunk), progress);
    }
    System.out.println(experiment.report() + "\n" + experiment.tally(Shard.WHOLE) + ": " + folder);
    return 0;
  }

  @Command(description = "As 'quadflux fva', with the reactions spread over the cluster.")
  int fva(
      @Parameters(paramLabel = "MODEL") Path model,
      @Option(names = "--ranges", paramLabel = "FILE.csv", required = true) Path ranges,
      @Option(names = "--fraction", paramLabel = "GAMMA", defaultValue = "0.99") String fraction,
      @Option(names = "--growth-rate", paramLabel = "MU") @Nullable String growthRate,
      @Option(names = "--chunk", paramLabel = "REACTIONS", defaultValue = "200") int chunk)
      throws IOException {
    requirePositive(chunk);
    SparkVariability variability =
        new SparkVariability(model.toAbsolutePath().toString(), growthRate, fraction);
    List<String> reactions = variability.analysis().reactions();
    if (!Files.isWritable(ranges.toAbsolutePath().resolveSibling(""))
        || Files.isDirectory(ranges)
        || (Files.exists(ranges)
            && (!Files.isWritable(ranges) || Files.isSameFile(ranges, model)))) {
      throw new InputException(ranges, "cannot be written, or is the model itself");
    }
    FluxVariability.Result result;
    try (Cluster cluster = new Cluster()) {
      result = variability.run(reactions, cluster, chunk);
    }
    if (result.status() != Status.OPTIMAL) {
      System.out.println(result.status().label() + ": there are no ranges");
      return result.status().isConclusion() ? 0 : NO_CONCLUSION;
    }
    result.writeRanges(ranges);
    System.out.println(
        result.ranges().size() + " ranges from " + result.solves() + " LPs: " + ranges);
    return result.isComplete() ? 0 : NO_CONCLUSION;
  }

  private static void requirePositive(int chunk) {
    if (chunk < 1) {
      throw new IllegalArgumentException("--chunk must be at least 1");
    }
  }

  private static void warn(String message) {
    System.err.println("quadflux-spark: " + message);
  }
}
