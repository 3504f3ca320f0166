package io.quadflux.cli;

import io.quadflux.cobra.FluxRange;
import io.quadflux.model.Status;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Shows an FVA as it runs: a progress bar, and each range once those before it are known. */
final class RangeProgress implements Consumer<FluxRange> {
  private static final int BAR_LENGTH = 40;
  private static final int DIGITS = 15;

  /** A sign, the digits, a point and an exponent. */
  private static final int NUMBER_WIDTH = DIGITS + 7;

  private final Console console;
  private final List<String> reactions;
  private final boolean printsTable;
  private final int idWidth;
  private final long started = System.nanoTime();
  private final Map<String, FluxRange> found = new HashMap<>();
  private int printed;

  RangeProgress(Console console, List<String> reactions, boolean printsTable) {
    this.console = console;
    this.reactions = reactions;
    this.printsTable = printsTable;
    this.idWidth = Math.max(8, reactions.stream().mapToInt(String::length).max().orElse(0));
    console.status("finding the optimum");
  }

  @Override
  public void accept(FluxRange range) {
    found.put(range.reaction(), range);
    while (printsTable && printed < reactions.size() && found.containsKey(reactions.get(printed))) {
      print(Objects.requireNonNull(found.get(reactions.get(printed))));
    }
    int filled = BAR_LENGTH * found.size() / reactions.size();
    String bar = "[" + "#".repeat(filled) + " ".repeat(BAR_LENGTH - filled) + "] ";
    long seconds = (System.nanoTime() - started) / 1_000_000_000;
    console.status(bar + found.size() + " of " + reactions.size() + "  " + seconds + " s");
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
