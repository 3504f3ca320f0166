package io.quadflux.experiments.plots;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.FluxRange;
import io.quadflux.cobra.FluxVariability;
import io.quadflux.cobra.Knockout;
import io.quadflux.cobra.Knockouts;
import io.quadflux.experiments.plots.BarChart.Bar;
import io.quadflux.experiments.plots.BarChart.Group;
import io.quadflux.model.Status;
import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** The pictures of flux ranges and of knockouts, as SVG. */
public final class AnalysisPlots {
  private static final Color BLUE = Svg.COLOURS.get(0);
  private static final Color RED = Svg.COLOURS.get(1);
  private static final Color GREEN = Svg.COLOURS.get(2);
  private static final Color PINK = Svg.COLOURS.get(3);
  private static final Color ORANGE = Svg.COLOURS.get(4);
  private static final Color SKY = Svg.COLOURS.get(5);

  private static final Comparator<Bar> BY_START =
      Comparator.comparingDouble(Bar::from).thenComparingDouble(Bar::to);
  private static final Comparator<Bar> BY_END =
      Comparator.comparingDouble(Bar::to).thenComparingDouble(Bar::from);

  private AnalysisPlots() {}

  /** Draws each range that is known, grouped by the signs that its flux can have. */
  public static String ranges(String model, FluxVariability.Result result) throws IOException {
    List<Bar> bars = new ArrayList<>();
    for (FluxRange range : result.ranges()) {
      if (range.status() == Status.OPTIMAL) {
        bars.add(
            new Bar(
                range.reaction(),
                range.min().value().map(AnalysisPlots::finite).orElse(Double.NEGATIVE_INFINITY),
                range.max().value().map(AnalysisPlots::finite).orElse(Double.POSITIVE_INFINITY)));
      }
    }
    List<Group> groups =
        List.of(
            new Group(
                "always forward", BLUE, false, pick(bars, b -> b.from() > 0, BY_END.reversed())),
            new Group(
                "forward or off",
                SKY,
                false,
                pick(bars, b -> b.from() == 0 && b.to() > 0, BY_END.reversed())),
            new Group(
                "either way",
                GREEN,
                false,
                pick(bars, b -> b.from() < 0 && b.to() > 0, BY_END.reversed())),
            new Group(
                "backward or off",
                ORANGE,
                false,
                pick(bars, b -> b.from() < 0 && b.to() == 0, BY_START.reversed())),
            new Group(
                "always backward", RED, false, pick(bars, b -> b.to() < 0, BY_START.reversed())),
            new Group(
                "always off",
                BarChart.BACKGROUND,
                true,
                pick(bars, b -> b.from() == 0 && b.to() == 0, BY_END)));
    String note =
        "Near the optimum "
            + brief(result.objective().orElseThrow())
            + omitted(result.ranges().size() - bars.size(), "not known");
    Scale scale =
        Scale.fitting(
            bars.stream().flatMapToDouble(b -> DoubleStream.of(b.from(), b.to())).toArray());
    return new BarChart("Flux ranges of " + model, note, "reactions", "Flux", scale, groups).svg();
  }

  /**
   * Draws each knockout's optimum as a bar from zero, grouped by how it compares with the wild
   * type's.
   */
  public static String knockouts(String model, Knockouts.Result result) throws IOException {
    Map<Effect, List<Bar>> bars = new HashMap<>();
    for (Knockout knockout : result.knockouts()) {
      if (knockout.objective().isPresent() || knockout.status() == Status.INFEASIBLE) {
        double value = finite(knockout.objective().orElse(Rational.ZERO));
        bars.computeIfAbsent(Effect.of(knockout, result.objective()), unused -> new ArrayList<>())
            .add(new Bar(knockout.id(), Math.min(0, value), Math.max(0, value)));
      }
    }
    List<Group> groups = new ArrayList<>();
    for (Effect effect : Effect.values()) {
      List<Bar> sorted = pick(bars.getOrDefault(effect, List.of()), bar -> true, BY_START);
      groups.add(new Group(effect.word(), colour(effect), effect.areEqual(), sorted));
    }
    int drawn = bars.values().stream().mapToInt(List::size).sum();
    String note =
        "Wild type: "
            + result.objective().map(AnalysisPlots::brief).orElse(result.status().label())
            + omitted(result.knockouts().size() - drawn, "unbounded or not known");
    return new BarChart(
            "Knockouts of " + model, note, "knockouts", "Objective", new Scale.Linear(), groups)
        .svg();
  }

  private static Color colour(Effect effect) {
    return switch (effect) {
      case INFEASIBLE -> PINK;
      case ZERO -> RED;
      case LOWER -> ORANGE;
      case SAME -> BarChart.BACKGROUND;
      case HIGHER, OPTIMAL, UNBOUNDED, UNKNOWN -> BLUE;
    };
  }

  private static List<Bar> pick(List<Bar> bars, Predicate<Bar> test, Comparator<Bar> order) {
    return bars.stream().filter(test).sorted(order).toList();
  }

  private static String omitted(int count, String reason) {
    return count == 0 ? "" : "; " + count + " more are " + reason;
  }

  private static String brief(Rational value) {
    return value.round(6).toString();
  }

  /** A value beyond double's range keeps its sign, and stays finite. */
  private static double finite(Rational value) {
    return value.signum() * Math.min(1e300, Math.max(1e-300, Math.abs(value.doubleValue())));
  }
}
