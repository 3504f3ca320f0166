package io.quadflux.experiments.config;

import io.quadflux.arith.Rational;
import io.quadflux.experiments.results.Answer;
import org.jspecify.annotations.Nullable;

/**
 * The answer that runs are measured against.
 *
 * @param digits how many digits of the objective can be trusted
 * @param origin where it comes from
 */
public record Reference(String status, @Nullable Rational objective, int digits, String origin) {
  /** The most digits that are ever counted, safely under those that results keep. */
  public static final int MOST_DIGITS = Answer.DIGITS - 10;
}
