package io.quadflux.experiments.report;

import java.util.List;

/**
 * What a figure shows, apart from how it is drawn.
 *
 * @param file the name of its file, without an extension
 */
record Figure(String file, String title, Kind kind, String across, String up, List<Series> series) {
  /** The look of a figure. */
  enum Kind {
    /** Steps from 0 to 1 over a logarithmic axis. */
    PROFILE,
    /** Points over a logarithmic axis. */
    SCATTER,
    /** Joined points over whole numbers. */
    LINES,
    /** Joined counts, on a logarithmic axis. */
    COUNTS
  }

  record Point(double x, double y) {}

  /**
   * One entry of the legend.
   *
   * @param style gives an entrant one colour and shape in every figure
   */
  record Series(String name, int style, List<Point> points) {}

  Figure {
    series = series.stream().filter(each -> !each.points().isEmpty()).toList();
  }
}
