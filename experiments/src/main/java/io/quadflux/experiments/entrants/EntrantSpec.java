package io.quadflux.experiments.entrants;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One solver with its settings: a peer, a list of steps, or else a strategy by name. Numbers are
 * text, to stay exact in JSON.
 *
 * @param steps each by the keys of {@link StepOptions}
 * @param arguments for a peer's program, in place of its usual ones
 * @param algorithm of a strategy, or of a peer that has a choice
 */
public record EntrantSpec(
    String name,
    @Nullable String strategy,
    @Nullable List<Map<String, String>> steps,
    @Nullable Peer peer,
    @Nullable List<String> arguments,
    @Nullable String quad,
    @Nullable String inner,
    @Nullable String tolerance,
    boolean presolve,
    @Nullable Method algorithm) {
  /**
   * Whether it is a program of its own, which the JIT does not concern and which reads its input.
   */
  public boolean runsOutside() {
    return peer != null && peer.program().isPresent();
  }
}
