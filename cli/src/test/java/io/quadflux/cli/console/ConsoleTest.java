package io.quadflux.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ConsoleTest {
  private static String shown(boolean terminal) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    PrintStream both = new PrintStream(screen, true, UTF_8);
    Console console = new Console(both, both, terminal);
    console.status("long");
    console.status("ab");
    console.print("result");
    return screen.toString(UTF_8).stripTrailing();
  }

  @Test
  void aStatusLineIsErasedAndNeverReachesAFile() {
    assertEquals("\rlong\r\rab  \r\r  \rresult", shown(true));
    assertEquals("result", shown(false));
  }

  @Test
  void ctrlCInterruptsTheWorkAndNotWhatFollows() {
    StopSignal stop = new StopSignal();
    assertTrue(stop.interruptible(() -> stop.request() && Thread.currentThread().isInterrupted()));
    assertFalse(Thread.currentThread().isInterrupted());
    assertTrue(stop.interruptible(() -> Thread.currentThread().isInterrupted()));
  }

  @Test
  void ctrlCBeforeAnyWorkWaitsForNothing() {
    assertFalse(new StopSignal().request());
  }
}
