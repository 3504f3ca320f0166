package io.quadflux.experiments.run;

import io.quadflux.experiments.entrants.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The options of a worker's JVM. It is tuned as the runner's is, so it times what users get. */
final class JvmOptions {
  private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w+GC");

  /** Under this limit a fixed young generation would leave too little of the heap for a model. */
  private static final long ROOMY_MEGABYTES = 1024;

  private JvmOptions() {}

  /** Agents and the heap's size are not passed on, and our own options come last, so they win. */
  static List<String> forWorker(List<String> runners, Limits limits) {
    List<String> options = new ArrayList<>();
    for (String option : runners) {
      if (option.startsWith("-XX:")
          || option.startsWith("-D")
          || (option.startsWith("-Xmn") && limits.megabytes() >= ROOMY_MEGABYTES)) {
        options.add(option);
      }
    }
    if (options.stream().noneMatch(COLLECTOR.asMatchPredicate())) {
      options.add("-XX:+UseSerialGC");
    }
    options.addAll(
        List.of(
            "-Xmx" + limits.megabytes() + "m",
            "-Xlog:disable",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:-UsePerfData",
            "-Dguice_bytecode_gen_option=DISABLED"));
    return options;
  }
}
