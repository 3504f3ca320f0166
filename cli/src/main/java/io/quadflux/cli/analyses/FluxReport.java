package io.quadflux.cli.analyses;

import io.quadflux.arith.Rational;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.Digits;
import io.quadflux.cli.console.Table;
import io.quadflux.cobra.Conflict;
import io.quadflux.cobra.FluxBalance;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;

/** What a biologist looks at first: what the cell takes up and gives off, or why it cannot. */
final class FluxReport {
  private static final int SHOWN_FLUXES = 15;
  private static final int SHOWN_PARTS = 8;
  private static final int DIGITS = 12;

  private FluxReport() {}

  static Optional<String> of(FluxBalance result) {
    return result.solution().status() == Status.OPTIMAL
        ? exchanges(result)
        : result.conflict().map(FluxReport::conflict);
  }

  private static Optional<String> exchanges(FluxBalance result) {
    LinearProgram lp = result.solution().program();
    List<String> ids = new ArrayList<>();
    for (int j = 0; j < lp.columnCount(); j++) {
      boolean isExchange = lp.columnStart(j + 1) - lp.columnStart(j) == 1;
      if ((isExchange || !lp.cost(j).isZero()) && !result.flux(lp.columnName(j)).isZero()) {
        ids.add(lp.columnName(j));
      }
    }
    ids.sort(Comparator.<String, Rational>comparing(id -> result.flux(id).abs()).reversed());
    Table table = new Table("lrr");
    table.add("Exchange or objective", "Flux", "Reduced cost");
    for (String id : ids.subList(0, Math.min(SHOWN_FLUXES, ids.size()))) {
      table.add(id, Digits.brief(result.flux(id), DIGITS), Digits.brief(result.reducedCost(id), 6));
    }
    if (ids.size() > SHOWN_FLUXES) {
      table.add("... and " + (ids.size() - SHOWN_FLUXES) + " more; see --fluxes");
    }
    return ids.isEmpty() ? Optional.empty() : Optional.of(table.render(""));
  }

  static String conflict(Conflict conflict) {
    StringJoiner lines = new StringJoiner(System.lineSeparator());
    lines.add("These cannot all hold, heaviest in the Farkas vector first:");
    addLine(lines, "  balances of     ", conflict.metabolites(), Conflict.Part::id);
    addLine(lines, "  bounds          ", conflict.bounds(), FluxReport::bound);
    addLine(lines, "  bounds of zero  ", conflict.closed(), FluxReport::bound);
    return lines.toString();
  }

  private static void addLine(
      StringJoiner lines,
      String heading,
      List<Conflict.Part> parts,
      Function<Conflict.Part, String> describe) {
    if (!parts.isEmpty()) {
      List<String> shown = parts.stream().limit(SHOWN_PARTS).map(describe).toList();
      String rest =
          parts.size() > SHOWN_PARTS ? " and " + (parts.size() - SHOWN_PARTS) + " more" : "";
      lines.add(heading + Console.printable(String.join(", ", shown)) + rest);
    }
  }

  private static String bound(Conflict.Part part) {
    return part.id() + (part.isUpper() ? " <= " : " >= ") + Digits.brief(part.bound(), DIGITS);
  }
}
