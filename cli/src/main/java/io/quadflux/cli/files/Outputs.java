package io.quadflux.cli.files;

import io.quadflux.cli.syntax.UsageException;
import io.quadflux.model.AtomicOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Checks on output paths, made before the work so that a slip of the hand costs no long run. */
public final class Outputs {
  private Outputs() {}

  /** Refuses a path that cannot be written, or that would replace one of the other files. */
  public static void check(Path output, List<Path> others) throws IOException {
    for (Path other : others) {
      if (isSameFile(output, other)) {
        throw new UsageException("writing " + output + " would replace " + other);
      }
    }
    if (Files.isDirectory(output)) {
      throw unwritable(output, "it is a folder");
    }
    boolean exists = Files.exists(output);
    if (exists && !Files.isWritable(output)) {
      throw unwritable(output, "permission denied");
    }
    Path folder = output.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw unwritable(output, "its folder does not exist");
    }
    if (!AtomicOutput.isDevice(output) && !Files.isWritable(folder)) {
      throw unwritable(output, "its folder is read-only");
    }
  }

  private static boolean isSameFile(Path one, Path other) throws IOException {
    return (Files.exists(one) && Files.exists(other))
        ? Files.isRegularFile(one) && Files.isSameFile(one, other)
        : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private static IOException unwritable(Path output, String reason) {
    return new IOException(output + ": cannot be written: " + reason);
  }
}
