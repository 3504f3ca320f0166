package io.quadflux.experiments.plots;

import io.quadflux.cobra.store.Spreadsheet;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.StringUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/**
 * Intervals as horizontal bars, in coloured groups from top to bottom. Few bars get a label each,
 * if need be with each group of equal bars as one. Thousands are only counted, and make a profile.
 *
 * @param things what the bars stand for, in the plural
 * @param quantity the label of the axis of values
 */
record BarChart(
    String title, String note, String things, String quantity, Scale scale, List<Group> groups) {
  /** The colour of a group that says little, and that a profile leaves out. */
  static final Color BACKGROUND = Color.GRAY;

  private static final int MOST_LABELS = 100;
  private static final int LONGEST_LABEL = 40;
  private static final int WIDTH = 760;
  private static final int ROW_HEIGHT = 15;
  private static final int PROFILE_HEIGHT = 480;

  /** The height of the title, the legend and the axis. */
  private static final int FRAME_HEIGHT = 150;

  /** Half the thickness of a bar with a label, as a share of its row. */
  private static final double HALF_BAR = 0.35;

  /** As a share of the axis. A shorter bar's width would round to 0, and then nothing is drawn. */
  private static final double LEAST_LENGTH = 1e-4;

  record Bar(String label, double from, double to) {}

  /**
   * An entry of the legend.
   *
   * @param areEqual whether its bars are all the same
   */
  record Group(String name, Color colour, boolean areEqual, List<Bar> bars) {}

  BarChart {
    groups = groups.stream().filter(group -> !group.bars.isEmpty()).toList();
  }

  String svg() throws IOException {
    List<List<Bar>> rows = rows();
    boolean isLabelled = count(rows) <= MOST_LABELS;
    ValueAxis up = isLabelled ? labels(rows) : counts();
    up.setRange(0, Math.max(1, count(rows)));
    up.setInverted(true);
    XYPlot plot = new XYPlot(data(rows, isLabelled), up, scale.axis(quantity), renderer());
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.setDomainGridlinesVisible(isLabelled);
    JFreeChart chart = Svg.chart(Spreadsheet.line(title), plot);
    chart.addSubtitle(0, new TextTitle(note, Svg.TEXT));
    int height = isLabelled ? ROW_HEIGHT * Math.max(2, count(rows)) : PROFILE_HEIGHT;
    return Svg.of(chart, things, WIDTH, FRAME_HEIGHT + height);
  }

  /** Returns the bars to draw of each group. The largest group of equal bars gives way first. */
  private List<List<Bar>> rows() {
    List<List<Bar>> rows = new ArrayList<>(groups.stream().map(Group::bars).toList());
    List<Group> alike =
        groups.stream()
            .filter(group -> group.areEqual && group.bars.size() > 1)
            .sorted(Comparator.comparing(group -> -group.bars.size()))
            .toList();
    for (Group group : alike) {
      if (count(rows) > MOST_LABELS) {
        Bar first = group.bars.get(0);
        Bar all = new Bar(group.bars.size() + " " + group.name, first.from, first.to);
        rows.set(groups.indexOf(group), List.of(all));
      }
    }
    return count(rows) <= MOST_LABELS
        ? rows
        : groups.stream()
            .map(group -> group.colour.equals(BACKGROUND) ? List.<Bar>of() : group.bars)
            .toList();
  }

  /** Bars that share a line of pixels are drawn as their envelope, which keeps the file small. */
  private XYIntervalSeriesCollection data(List<List<Bar>> rows, boolean isLabelled) {
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    int together = count(rows) / (2 * PROFILE_HEIGHT) + 1;
    double pad = LEAST_LENGTH * span() / 2;
    int row = 0;
    for (int g = 0; g < groups.size(); g++) {
      Group group = groups.get(g);
      XYIntervalSeries series =
          new XYIntervalSeries(
              group.name
                  + " ("
                  + group.bars.size()
                  + (rows.get(g).isEmpty() ? ", not drawn)" : ")"));
      List<Bar> bars = rows.get(g);
      for (int k = 0; k < bars.size(); k += together) {
        List<Bar> some = bars.subList(k, Math.min(bars.size(), k + together));
        double from = scale.place(some.stream().mapToDouble(Bar::from).min().orElseThrow());
        double to = scale.place(some.stream().mapToDouble(Bar::to).max().orElseThrow());
        double middle = row + some.size() / 2.0;
        double half = isLabelled ? HALF_BAR : some.size() / 2.0;
        series.add(middle, middle - half, middle + half, from, from - pad, to + pad);
        row += some.size();
      }
      data.addSeries(series);
    }
    return data;
  }

  private double span() {
    DoubleSummaryStatistics places =
        groups.stream()
            .flatMap(group -> group.bars.stream())
            .flatMapToDouble(bar -> DoubleStream.of(0, bar.from, bar.to))
            .map(scale::place)
            .summaryStatistics();
    return places.getMax() - places.getMin();
  }

  /** The outline shows a bar that has no length. */
  private XYBarRenderer renderer() {
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setUseYInterval(true);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setDrawBarOutline(true);
    renderer.setLegendBar(new Rectangle(-4, -4, 8, 8));
    for (int g = 0; g < groups.size(); g++) {
      renderer.setSeriesPaint(g, groups.get(g).colour);
      renderer.setSeriesOutlinePaint(g, groups.get(g).colour);
      renderer.setSeriesOutlineStroke(g, new BasicStroke(2));
    }
    return renderer;
  }

  private static ValueAxis labels(List<List<Bar>> rows) {
    Map<Double, String> marks = new TreeMap<>();
    rows.stream()
        .flatMap(List::stream)
        .forEach(bar -> marks.put(marks.size() + 0.5, shortened(Spreadsheet.line(bar.label))));
    return new MarkedAxis("", marks);
  }

  private ValueAxis counts() {
    NumberAxis axis = new NumberAxis(StringUtils.capitalize(things) + ", sorted");
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    return axis;
  }

  private static String shortened(String label) {
    return label.codePointCount(0, label.length()) <= LONGEST_LABEL
        ? label
        : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }

  private static int count(List<List<Bar>> rows) {
    return rows.stream().mapToInt(List::size).sum();
  }
}
