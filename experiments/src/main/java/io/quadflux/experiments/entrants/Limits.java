package io.quadflux.experiments.entrants;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What one run may use. */
public record Limits(double seconds, long megabytes, @Nullable Long iterations) {
  /** The time limit. */
  public Duration time() {
    return Duration.ofNanos((long) (seconds * 1e9));
  }
}
