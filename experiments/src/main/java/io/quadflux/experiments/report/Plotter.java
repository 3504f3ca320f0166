package io.quadflux.experiments.report;

import io.quadflux.experiments.plots.Svg;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.Stroke;
import java.io.IOException;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws a figure with JFreeChart. */
final class Plotter {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 360;

  /** The room at each end of a logarithmic axis, as a factor. */
  private static final double ROOM = 1.3;

  private Plotter() {}

  static String svg(Figure figure) throws IOException {
    return Svg.of(chart(figure), figure.file(), WIDTH, HEIGHT);
  }

  private static JFreeChart chart(Figure figure) {
    Figure.Kind kind = figure.kind();
    XYLineAndShapeRenderer renderer =
        kind == Figure.Kind.PROFILE
            ? new XYStepRenderer()
            : new XYLineAndShapeRenderer(kind != Figure.Kind.SCATTER, true);
    XYSeriesCollection data = new XYSeriesCollection();
    for (Figure.Series series : figure.series()) {
      XYSeries points = new XYSeries(Escapes.line(series.name()), false);
      series.points().forEach(point -> points.add(point.x(), point.y()));
      Shape[] shapes = DefaultDrawingSupplier.createStandardSeriesShapes();
      renderer.setSeriesPaint(
          data.getSeriesCount(), Svg.COLOURS.get(series.style() % Svg.COLOURS.size()));
      renderer.setSeriesShape(data.getSeriesCount(), shapes[series.style() % shapes.length]);
      renderer.setSeriesStroke(data.getSeriesCount(), stroke(series.style()));
      data.addSeries(points);
    }
    ValueAxis across =
        switch (kind) {
          case PROFILE -> logarithmic(figure.across(), 1, data.getDomainUpperBound(false));
          case SCATTER ->
              logarithmic(
                  figure.across(),
                  data.getDomainLowerBound(false) / ROOM,
                  data.getDomainUpperBound(false) * ROOM);
          case LINES, COUNTS -> whole(figure.across(), false);
        };
    ValueAxis up =
        switch (kind) {
          case PROFILE -> share(figure.up());
          case SCATTER, LINES -> whole(figure.up(), kind == Figure.Kind.SCATTER);
          case COUNTS ->
              logarithmic(
                  figure.up(), 1 / ROOM, Math.max(2, data.getRangeUpperBound(false)) * ROOM);
        };
    return Svg.chart(Escapes.line(figure.title()), new XYPlot(data, across, up, renderer));
  }

  /** When the colours come round again, lines are dashed. */
  private static Stroke stroke(int style) {
    float[] dashes = style < Svg.COLOURS.size() ? null : new float[] {6, 4};
    return new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  private static ValueAxis logarithmic(String label, double least, double most) {
    ValueAxis axis = new DecadeAxis(label);
    axis.setRange(least, most);
    return axis;
  }

  private static ValueAxis whole(String label, boolean fromZero) {
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(fromZero);
    // The margin goes past zero too, or a marker there would be cut in half.
    axis.setAutoRangeStickyZero(false);
    axis.setAutoRangeMinimumSize(2);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    return axis;
  }

  private static ValueAxis share(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setRange(-0.02, 1.02);
    axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
    return axis;
  }
}
