package io.quadflux.cli.solving;

import com.fasterxml.jackson.core.JsonGenerator;
import io.quadflux.cli.console.Digits;
import io.quadflux.cli.console.Table;
import io.quadflux.cobra.Ray;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Tells a user what can grow without limit. */
final class RayReport {
  private static final int SHOWN = 10;
  private static final int DIGITS = 6;
  private static final int JSON_DIGITS = 20;

  private RayReport() {}

  /** Exchanges get a table of their own, since it is most often one of them that lacks a bound. */
  static List<String> lines(Ray ray, Vocabulary words) {
    Table table = new Table("llr");
    if (words == Vocabulary.METABOLIC) {
      add(
          table,
          "Exchange",
          ray.parts().stream().filter(p -> !p.supply().isZero()).toList(),
          words);
      add(table, "Reaction", ray.parts().stream().filter(p -> p.supply().isZero()).toList(), words);
    } else {
      add(table, "Column", ray.parts(), words);
    }
    List<String> lines = new ArrayList<>();
    lines.add("No bound stops these, at these rates for each unit that the objective gains:");
    lines.addAll(table.render("  ").lines().toList());
    return lines;
  }

  static void write(Ray ray, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("unbounded_along");
    for (Ray.Part part : ray.parts()) {
      json.writeStringField(part.id(), Digits.brief(part.rate(), JSON_DIGITS));
    }
    json.writeEndObject();
  }

  private static void add(Table table, String heading, List<Ray.Part> parts, Vocabulary words) {
    if (!parts.isEmpty()) {
      table.add(heading, "Direction", "Rate");
    }
    for (Ray.Part part : parts.subList(0, Math.min(SHOWN, parts.size()))) {
      table.add(part.id(), direction(part, words), Digits.brief(part.rate(), DIGITS));
    }
    if (parts.size() > SHOWN) {
      table.add("... and " + (parts.size() - SHOWN) + " more; see --json");
    }
  }

  private static String direction(Ray.Part part, Vocabulary words) {
    boolean rises = part.rate().signum() > 0;
    if (words == Vocabulary.LP) {
      return rises ? "rises" : "falls";
    }
    if (part.supply().isZero()) {
      return rises ? "forward" : "backward";
    }
    return part.supply().signum() > 0 ? "takes up" : "gives off";
  }
}
