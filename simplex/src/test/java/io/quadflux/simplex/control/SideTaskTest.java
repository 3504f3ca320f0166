package io.quadflux.simplex.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SideTaskTest {
  private int rounds;

  @Test
  void eachRoundIsDoneOnceByTheTimeItIsFinished() {
    SideTask task = new SideTask(() -> rounds++);
    for (int round = 1; round <= 20_000; round++) {
      task.start(round % 7 > 0);
      for (int spin = 0; spin < round % 20; spin++) {
        Thread.onSpinWait();
      }
      task.finish();
      assertEquals(round, rounds);
    }
  }

  @Test
  void aFailureOnTheOtherThreadReachesThisOne() throws InterruptedException {
    CountDownLatch begun = new CountDownLatch(1);
    SideTask task =
        new SideTask(
            () -> {
              begun.countDown();
              throw new IllegalStateException();
            });
    task.start(true);
    begun.await(1, TimeUnit.SECONDS);
    assertThrows(IllegalStateException.class, task::finish);
  }
}
