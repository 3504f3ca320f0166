package io.quadflux.experiments.run;

import io.quadflux.experiments.config.Config;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of some equal parts of an experiment. All runs of a model fall in one part, so that its
 * ratios of times come from one machine.
 *
 * @param index counted from 1
 */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /**
   * Reads I/N.
   *
   * @throws IllegalArgumentException if it is not that
   */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    Shard shard =
        parts.matches()
            ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : null;
    if (shard == null || shard.index < 1 || shard.index > shard.count) {
      throw new IllegalArgumentException("expected I/N with I from 1 to N, not '" + text + "'");
    }
    return shard;
  }

  /** The name of its journal. */
  public String journal() {
    return count == 1 ? "all" : "shard-" + index + "-of-" + count;
  }

  /** Its cells. The models are dealt out in turn, since neighbours tend to be equally hard. */
  public List<Cell> cells(Plan plan) {
    Set<String> models = new HashSet<>();
    List<Config.Pairing> pairings = plan.config().pairings();
    for (int k = index - 1; k < pairings.size(); k += count) {
      models.add(pairings.get(k).model().name());
    }
    return plan.cells().stream().filter(cell -> models.contains(cell.model().name())).toList();
  }
}
