package io.quadflux.cli.analyses;

import io.quadflux.arith.Rational;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.Digits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows an analysis as it runs: a progress bar, and each id's line once those before it are known.
 *
 * @param <T> what is found for an id
 */
final class LiveTable<T> implements Consumer<T>, AutoCloseable {
  private static final int REDRAW_MILLIS = 200;
  private static final int DIGITS = 15;

  /** A sign, the digits, a point and an exponent. */
  private static final int NUMBER_WIDTH = DIGITS + 7;

  /**
   * What a table shows.
   *
   * @param task the name of the progress bar
   * @param cells gives an id, then its values
   */
  record Layout<T>(String task, List<String> header, Function<T, List<String>> cells) {}

  private final Console console;
  private final Layout<T> layout;
  private final List<String> ids;
  private final boolean prints;
  private final int idWidth;
  private final @Nullable ProgressBar bar;
  private final Map<String, List<String>> found = new HashMap<>();
  private int printed;

  /** Takes the ids in the order of their lines, and whether to print those. */
  LiveTable(Console console, Layout<T> layout, List<String> ids, boolean prints) {
    this.console = console;
    this.layout = layout;
    this.ids = ids;
    this.prints = prints;
    this.idWidth =
        ids.stream().mapToInt(String::length).reduce(layout.header.get(0).length(), Math::max);
    this.bar = console.isTerminal() ? bar(console, layout.task, ids.size()) : null;
  }

  static String number(Rational value) {
    return Digits.brief(value, DIGITS);
  }

  private static ProgressBar bar(Console console, String task, int count) {
    return ProgressBar.builder()
        .setTaskName(task)
        .setInitialMax(count)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(REDRAW_MILLIS)
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(console::status, Console.STATUS_WIDTH))
        .build();
  }

  @Override
  public void accept(T finding) {
    if (prints) {
      List<String> cells = layout.cells.apply(finding);
      found.put(cells.get(0), cells);
      while (printed < ids.size() && found.containsKey(ids.get(printed))) {
        print(Objects.requireNonNull(found.get(ids.get(printed))));
      }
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
  void finish(List<T> all) {
    while (prints && printed < all.size()) {
      print(layout.cells.apply(all.get(printed)));
    }
  }

  private void print(List<String> cells) {
    if (printed++ == 0) {
      console.print(line(layout.header));
    }
    console.print(line(cells));
  }

  private String line(List<String> cells) {
    String id = cells.get(0);
    StringBuilder line =
        new StringBuilder(Console.printable(id) + " ".repeat(idWidth - id.length()));
    for (String cell : cells.subList(1, cells.size())) {
      line.append(" ".repeat(Math.max(0, NUMBER_WIDTH - cell.length()) + 2)).append(cell);
    }
    return line.toString();
  }
}
