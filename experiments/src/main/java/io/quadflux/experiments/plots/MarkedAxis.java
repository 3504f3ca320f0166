package io.quadflux.experiments.plots;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis whose ticks and their labels are given. */
final class MarkedAxis extends NumberAxis {
  private static final long serialVersionUID = 1;

  private final transient Map<Double, String> marks;

  MarkedAxis(String label, Map<Double, String> marks) {
    super(label);
    this.marks = marks;
  }

  @Override
  public List<Tick> refreshTicks(
      Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<Tick> ticks = new ArrayList<>();
    marks.forEach((place, text) -> ticks.add(new NumberTick(place, text, anchor, anchor, 0)));
    return ticks;
  }
}
