package io.quadflux.experiments.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Where, and with what code, a run was made.
 *
 * @param commit of the checkout that the code lies in, with "-dirty" if that has changes
 */
public record Machine(String commit, String jvm, String os, String cpu, int cores) {
  private static final String UNKNOWN = "unknown";

  /** Describes this process. */
  public static Machine here() {
    return new Machine(
        gitCommit(),
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        cpuName(),
        Runtime.getRuntime().availableProcessors());
  }

  /** A distribution may be unpacked inside another project's checkout, whose commit is not ours. */
  private static String gitCommit() {
    try {
      Path code =
          Path.of(Machine.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      for (Path root = code; root != null; root = root.getParent()) {
        if (Files.exists(root.resolve(".git"))
            && Files.exists(root.resolve("experiments/pom.xml"))) {
          Process git =
              new ProcessBuilder(
                      "git", "describe", "--always", "--dirty", "--abbrev=40", "--exclude=*")
                  .directory(root.toFile())
                  .redirectError(ProcessBuilder.Redirect.DISCARD)
                  .start();
          try (InputStream out = git.getInputStream()) {
            String commit = new String(out.readAllBytes(), UTF_8).strip();
            return commit.isEmpty() ? UNKNOWN : commit;
          }
        }
      }
      return UNKNOWN;
    } catch (IOException | URISyntaxException noGit) {
      return UNKNOWN;
    }
  }

  private static String cpuName() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(UNKNOWN);
    } catch (IOException notLinux) {
      return System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", UNKNOWN);
    }
  }
}
