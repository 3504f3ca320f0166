package io.quadflux.cli.console;

import io.quadflux.cli.syntax.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ServiceConfigurationError;

/** What a user is told when something is thrown: one line and an exit code. */
public record Failure(ExitCode code, String message) {
  public static Failure of(Throwable thrown) {
    if (thrown instanceof UsageException) {
      return new Failure(ExitCode.USAGE, String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof IOException e) {
      return new Failure(ExitCode.BAD_INPUT, describe(e));
    }
    if (thrown instanceof UncheckedIOException e && e.getCause() != null) {
      return of(e.getCause());
    }
    if (thrown instanceof ServiceConfigurationError) {
      return new Failure(ExitCode.BAD_INPUT, "cannot load a plug-in: " + thrown.getMessage());
    }
    if (thrown instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          ExitCode.NO_CONCLUSION,
          "out of memory at " + megabytes + " MB; allow more with QUADFLUX_JAVA_OPTS=-Xmx<size>");
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    String place = trace.length == 0 ? "" : " at " + trace[0];
    return new Failure(ExitCode.NO_CONCLUSION, "internal error: " + thrown + place);
  }

  private static String describe(IOException e) {
    if (e instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder";
    }
    if (e instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    return e.getMessage() == null ? e.toString() : e.getMessage();
  }
}
