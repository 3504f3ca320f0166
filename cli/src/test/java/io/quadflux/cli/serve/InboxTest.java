package io.quadflux.cli.serve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class InboxTest {
  private final CompletableFuture<Boolean> abandoned = new CompletableFuture<>();

  private Inbox inbox(int... values) {
    byte[] bytes = new byte[values.length];
    for (int k = 0; k < values.length; k++) {
      bytes[k] = (byte) values[k];
    }
    return new Inbox(new ByteArrayInputStream(bytes), () -> abandoned.complete(true));
  }

  private static void workUntilInterrupted() {
    assertThrows(InterruptedException.class, () -> Thread.sleep(60_000));
  }

  @Test
  void anEmptyFrameInterruptsLongWorkAndTheNextRequestIsKept() throws IOException {
    try (Inbox inbox = inbox(1, 0, 0, 0, 7, 0, 0, 0, 0, 1, 0, 0, 0, 8)) {
      assertArrayEquals(new byte[] {7}, inbox.next());
      workUntilInterrupted();
      inbox.done();
      assertArrayEquals(new byte[] {8}, inbox.next());
      inbox.done();
      assertNull(inbox.next());
    }
  }

  @Test
  void anInterruptBetweenRequestsIsIgnored() throws IOException {
    try (Inbox inbox = inbox(0, 0, 0, 0, 1, 0, 0, 0, 7, 1, 0, 0, 0, 8)) {
      assertArrayEquals(new byte[] {7}, inbox.next());
      assertFalse(Thread.currentThread().isInterrupted());
      inbox.done();
    }
  }

  @Test
  void theEndOfInputInterruptsWorkAndThenAbandonsIt() throws Exception {
    try (Inbox inbox = inbox(1, 0, 0, 0, 7)) {
      inbox.next();
      workUntilInterrupted();
      assertTrue(abandoned.get(60, TimeUnit.SECONDS));
    }
  }

  @Test
  void textInPlaceOfAFrameIsRefusedAtOnce() {
    try (Inbox inbox = inbox('h', 'e', 'l', 'p', '\n')) {
      String message = assertThrows(IOException.class, inbox::next).getMessage();
      assertTrue(message.contains("the limit is 1073741824"), message);
    }
  }

  @Test
  void aFrameThatIsCutShortIsTheEnd() throws IOException {
    try (Inbox inbox = inbox(0, 0, 0, 64, 1, 2, 3)) {
      assertNull(inbox.next());
    }
  }
}
