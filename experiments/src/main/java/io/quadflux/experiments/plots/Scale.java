package io.quadflux.experiments.plots;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;

/** Where values lie along an axis. */
public sealed interface Scale {
  /** Returns a value's coordinate. */
  double place(double value);

  /** Returns an axis over those coordinates. */
  ValueAxis axis(String label);

  /** Returns a linear scale where that shows all values, and otherwise a logarithmic one. */
  static Scale fitting(double[] values) {
    double[] sizes =
        Arrays.stream(values)
            .map(Math::abs)
            .filter(v -> v > 0 && Double.isFinite(v))
            .sorted()
            .toArray();
    double least = Arrays.stream(values).min().orElse(0);
    double most = Arrays.stream(values).max().orElse(0);
    double smallest = sizes.length == 0 ? 1 : sizes[0];
    double largest = sizes.length == 0 ? 1 : sizes[sizes.length - 1];
    if (Double.isFinite(most - least) && largest <= Linear.WIDEST_RATIO * smallest) {
      return new Linear();
    }
    int top = (int) Math.ceil(Math.log10(largest));
    int bottom = Math.max(top - Decades.MOST, (int) Math.floor(Math.log10(smallest)));
    return new Decades(bottom, top, least, most);
  }

  /** For finite values. */
  record Linear() implements Scale {
    /** The smallest value is still a few pixels from zero. */
    private static final double WIDEST_RATIO = 100;

    @Override
    public double place(double value) {
      return value;
    }

    @Override
    public ValueAxis axis(String label) {
      NumberAxis axis = new NumberAxis(label);
      axis.setAutoRangeStickyZero(false);
      axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
      return axis;
    }
  }

  /**
   * Logarithmic on each side of zero, from 10^bottom to 10^top, and linear between the sides.
   * Infinity lies a step past the top.
   */
  record Decades(int bottom, int top, double least, double most) implements Scale {
    /** Fluxes of ME models span about this many. */
    private static final int MOST = 24;

    private static final int MOST_TICKS_A_SIDE = 5;

    /** The decades from one tick to the next, and so the distance from zero to the first. */
    private int step() {
      return (top - bottom) / MOST_TICKS_A_SIDE + 1;
    }

    @Override
    public double place(double value) {
      double decades = Double.isInfinite(value) ? top + step() : Math.log10(Math.abs(value));
      double distance =
          decades >= bottom ? step() + decades - bottom : step() * Math.pow(10, decades - bottom);
      return Math.copySign(distance, value);
    }

    @Override
    public ValueAxis axis(String label) {
      Map<Double, String> marks = new TreeMap<>(Map.of(0.0, "0"));
      for (int sign : List.of(-1, 1)) {
        String minus = sign < 0 ? "-" : "";
        for (int decade = top; decade >= bottom; decade -= step()) {
          String size =
              Math.abs(decade) <= 3
                  ? BigDecimal.valueOf(1, -decade).toPlainString()
                  : "1e" + decade;
          marks.put(sign * (double) (step() + decade - bottom), minus + size);
        }
        if (Double.isInfinite(sign < 0 ? least : most)) {
          marks.put(place(sign * Double.POSITIVE_INFINITY), minus + "inf");
        }
      }
      double from = place(Math.min(0, least)) - 0.4 * step();
      double to = place(Math.max(0, most)) + 0.4 * step();
      marks.keySet().removeIf(place -> place < from || place > to);
      ValueAxis axis = new MarkedAxis(label + ", logarithmic on each side of 0", marks);
      axis.setRange(from, to);
      return axis;
    }
  }
}
