package io.quadflux.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The process around a command: its streams, its signals and its exit code. */
public final class Main {
  /** How long Ctrl-C waits for a command to save its work. A pivot takes far less. */
  private static final int GRACE_SECONDS = 30;

  private final Console console =
      new Console(open(FileDescriptor.out), open(FileDescriptor.err), isTerminal());
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile ExitCode code = ExitCode.NO_CONCLUSION;

  private Main() {}

  /** Runs one command line, and exits. */
  public static void main(String[] words) {
    System.exit(new Main().run(List.of(words)));
  }

  private int run(List<String> words) {
    Runtime.getRuntime().addShutdownHook(new Thread(this::stopGracefully));
    code = Dispatcher.run(words, console);
    finished.countDown();
    return code.number;
  }

  /** On Ctrl-C or SIGTERM, ends the running solves and lets the command write what it has. */
  private void stopGracefully() {
    try {
      if (finished.getCount() > 0
          && console.stop().request()
          && finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(code.number);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static PrintStream open(FileDescriptor descriptor) {
    return new PrintStream(new BufferedOutputStream(new FileOutputStream(descriptor)), true, UTF_8);
  }

  /** Java can only ask about standard input and output, so the launcher asks about errors. */
  @SuppressWarnings("SystemConsoleNull") // Its replacement needs Java 22.
  private static boolean isTerminal() {
    String told = System.getProperty("quadflux.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }
}
