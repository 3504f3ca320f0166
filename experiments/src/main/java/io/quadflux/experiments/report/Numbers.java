package io.quadflux.experiments.report;

import io.quadflux.arith.Rational;
import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.Magnitudes;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers as tables show them. What is absent is the empty string. */
final class Numbers {
  private Numbers() {}

  static String fixed(@Nullable Double value, int places) {
    return value == null || !Double.isFinite(value)
        ? ""
        : String.format(Locale.ROOT, "%." + places + "f", value);
  }

  static String seconds(@Nullable Double value) {
    return fixed(value, value == null || value < 1 ? 3 : value < 100 ? 2 : 0);
  }

  /** Rounded down, so that a figure claims no digit too many. */
  static String digits(@Nullable Double value) {
    return value == null ? "" : fixed(Math.floor(value * 10) / 10, 1);
  }

  /** A stored number with so many digits after the point, such as 2.8e+04. */
  static String scientific(@Nullable String value, int places) {
    if (value == null || value.equals("0")) {
      return Objects.toString(value, "");
    }
    return String.format(Locale.ROOT, "%." + places + "e", decimal(value));
  }

  /** A tolerance may be a fraction. */
  private static BigDecimal decimal(String value) {
    return new BigDecimal(
        value.contains("/") ? Rational.parse(value).round(Answer.DIGITS).toString() : value);
  }

  static String largest(@Nullable Magnitudes magnitudes) {
    return magnitudes == null ? "" : scientific(magnitudes.largest(), 1);
  }

  /** log10 of an infeasibility as the paper tabulates it, with a dash for zero. */
  static String exponent(double value) {
    if (value == 0) {
      return "–";
    }
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, "%+03d", Math.round(Math.log10(value)))
        : "";
  }

  static String text(@Nullable Object value) {
    return Objects.toString(value, "");
  }
}
