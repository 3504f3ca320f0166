package io.quadflux.experiments.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with ticks at 1, 2 and 5 of each decade, or at 1 alone where it has many. */
final class DecadeAxis extends LogarithmicAxis {
  private static final long serialVersionUID = 1;
  private static final double CROWDED = 1000;

  DecadeAxis(String label) {
    super(label);
  }

  @Override
  public List<Tick> refreshTicks(
      Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<Integer> multiples =
        getUpperBound() / getLowerBound() > CROWDED ? List.of(1) : List.of(1, 2, 5);
    List<Tick> ticks = new ArrayList<>();
    for (int decade = (int) Math.floor(Math.log10(getLowerBound()));
        decade <= Math.log10(getUpperBound());
        decade++) {
      for (int multiple : multiples) {
        BigDecimal value = BigDecimal.valueOf(multiple, -decade);
        if (getRange().contains(value.doubleValue())) {
          ticks.add(new NumberTick(value, value.toPlainString(), anchor, anchor, 0));
        }
      }
    }
    return ticks;
  }

  @Override
  protected double switchedLog10(double value) {
    return Math.log10(value);
  }
}
