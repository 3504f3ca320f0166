package io.quadflux.experiments.results;

import org.jspecify.annotations.Nullable;

/**
 * One line of a journal.
 *
 * @param format the version of this format
 * @param id the hash of all that defines the run
 * @param version the version of the entrant's solver
 * @param readSeconds the time to read or generate the model and to transform it
 */
public record Result(
    int format,
    String id,
    Machine machine,
    String version,
    @Nullable ModelFacts facts,
    double readSeconds,
    Answer answer) {
  public static final int FORMAT = 1;
}
