package io.quadflux.experiments.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Draws a figure with JFreeChart, as SVG that can stand alone or inside a page. */
final class Plotter {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 360;

  /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
  private static final List<Color> COLOURS =
      Stream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000)
          .map(Color::new)
          .toList();

  private static final Color GRID = new Color(0xE4E4E4);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  /** The room at each end of a logarithmic axis, as a factor. */
  private static final double ROOM = 1.3;

  private Plotter() {}

  static String svg(Figure figure) throws IOException {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
    context.setComment(null);
    context.setPrecision(2);
    // Figures share a page, and so their ids must differ.
    context.setIDGenerator(
        new SVGIDGenerator() {
          @Override
          public String generateID(String prefix) {
            return super.generateID(figure.file() + "-" + prefix);
          }
        });
    SVGGraphics2D canvas = new SVGGraphics2D(context, false);
    canvas.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
    chart(figure).draw(canvas, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
    Element root = canvas.getRoot();
    root.setAttributeNS(null, "viewBox", "0 0 " + WIDTH + " " + HEIGHT);
    StringWriter text = new StringWriter();
    canvas.stream(root, text, true, false);
    return text.toString().substring(text.toString().indexOf("<svg"));
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("every Java platform has a DOM", e);
    }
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
      renderer.setSeriesPaint(data.getSeriesCount(), COLOURS.get(series.style() % COLOURS.size()));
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
    for (ValueAxis axis : List.of(across, up)) {
      axis.setLabelFont(TEXT);
      axis.setTickLabelFont(TEXT);
    }
    XYPlot plot = new XYPlot(data, across, up, renderer);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    JFreeChart chart =
        new JFreeChart(Escapes.line(figure.title()), TEXT.deriveFont(Font.BOLD, 14), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 4, 4, 12));
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
    return chart;
  }

  /** When the colours come round again, lines are dashed. */
  private static Stroke stroke(int style) {
    float[] dashes = style < COLOURS.size() ? null : new float[] {6, 4};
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
