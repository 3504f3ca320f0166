package io.quadflux.cli.analyses;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.Digits;
import io.quadflux.cobra.FluxRange;
import io.quadflux.model.Status;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows an FVA as it runs: a progress bar, and each range once those before it are known. */
final class RangeProgress implements Consumer<FluxRange>, AutoCloseable {
  private static final int REDRAW_MILLIS = 200;
  private static final int DIGITS = 15;

  /** A sign, the digits, a point and an exponent. */
  private static final int NUMBER_WIDTH = DIGITS + 7;

  private final Console console;
  private final List<String> reactions;
  private final boolean printsTable;
  private final int idWidth;
  private final @Nullable ProgressBar bar;
  private final Map<String, FluxRange> found = new HashMap<>();
  private int printed;

  RangeProgress(Console console, List<String> reactions, boolean printsTable) {
    this.console = console;
    this.reactions = reactions;
    this.printsTable = printsTable;
    this.idWidth = Math.max(8, reactions.stream().mapToInt(String::length).max().orElse(0));
    this.bar = console.isTerminal() ? bar(console, reactions.size()) : null;
  }

  private static ProgressBar bar(Console console, int count) {
    return ProgressBar.builder()
        .setTaskName("ranges")
        .setInitialMax(count)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(REDRAW_MILLIS)
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(console::status, Console.STATUS_WIDTH))
        .build();
  }

  @Override
  public void accept(FluxRange range) {
    found.put(range.reaction(), range);
    while (printsTable && printed < reactions.size() && found.containsKey(reactions.get(printed))) {
      print(Objects.requireNonNull(found.get(reactions.get(printed))));
    }
    if (bar != null) {
      bar.step();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }

  /** Prints what an interrupted run left waiting. */
  void finish(List<FluxRange> ranges) {
    while (printsTable && printed < ranges.size()) {
      print(ranges.get(printed));
    }
  }

  private void print(FluxRange range) {
    if (printed++ == 0) {
      console.print(line("Reaction", "Minimum", "Maximum"));
    }
    console.print(line(range.reaction(), text(range.min(), "-inf"), text(range.max(), "inf")));
  }

  private String line(String id, String min, String max) {
    return Console.printable(id) + " ".repeat(idWidth - id.length()) + right(min) + right(max);
  }

  private static String right(String text) {
    return " ".repeat(Math.max(0, NUMBER_WIDTH - text.length()) + 2) + text;
  }

  private static String text(FluxRange.End end, String infinity) {
    return end.value()
        .map(value -> Digits.brief(value, DIGITS))
        .orElse(end.status() == Status.UNBOUNDED ? infinity : end.status().label());
  }
}
