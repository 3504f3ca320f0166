package io.quadflux.experiments.config;

import io.quadflux.experiments.entrants.ConfigValues;
import io.quadflux.model.InputException;

/**
 * How an entrant's runs are timed.
 *
 * @param repeats how often each is made
 * @param warmUp seconds of warm-up for each JVM; at 0 every run has a new JVM
 */
public record Schedule(int repeats, double warmUp) {
  static final Schedule USUAL = new Schedule(1, 2);

  /** This schedule, but for what a part of the config says otherwise. */
  Schedule overriddenBy(Section section) throws InputException {
    return new Schedule(
        (int) section.whole("repeats", 1, ConfigReader.MOST_RUNS, repeats),
        section.or(
            "warm-up", word -> ConfigValues.isNo(word) ? 0 : ConfigValues.seconds(word), warmUp));
  }
}
