package io.quadflux.cobra;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.network.Prices;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What makes a model infeasible, read from its Farkas vector: balances and bounds that cannot all
 * hold. Each list has its heaviest first. Another Farkas vector may tell another true story.
 *
 * @param metabolites the balances and other rows, weighed by their multipliers
 * @param bounds the bounds other than zero, weighed by their multipliers times their values
 * @param closed the bounds of zero, weighed by their multipliers, with exchanges before the rest
 */
public record Conflict(List<Part> metabolites, List<Part> bounds, List<Part> closed) {
  /**
   * One side of a row or of a reaction's range.
   *
   * @param weight positive, and meaningful only beside others of its list
   */
  public record Part(String id, boolean isUpper, Rational bound, Rational weight) {}

  /** Copies the lists. */
  public Conflict {
    metabolites = List.copyOf(metabolites);
    bounds = List.copyOf(bounds);
    closed = List.copyOf(closed);
  }

  static Conflict of(Solution solution, List<Rational> farkas) {
    LinearProgram program = solution.program();
    List<Part> rows = new ArrayList<>();
    for (int i = 0; i < program.rowCount(); i++) {
      Rational y = farkas.get(i);
      Rational side = y.signum() < 0 ? program.rowUpper(i) : program.rowLower(i);
      if (!y.isZero() && side != null) {
        rows.add(new Part(program.rowName(i), y.signum() < 0, side, y.abs()));
      }
    }
    List<Part> bounds = new ArrayList<>();
    List<Part> exchanges = new ArrayList<>();
    List<Part> directions = new ArrayList<>();
    for (int j = 0; j < program.columnCount(); j++) {
      Rational z = Prices.ofColumn(solution, j, Rational.ZERO, farkas);
      Rational side = z.signum() < 0 ? program.columnUpper(j) : program.columnLower(j);
      if (!z.isZero() && side != null) {
        boolean isExchange = program.columnStart(j + 1) - program.columnStart(j) == 1;
        List<Part> list = side.isZero() ? (isExchange ? exchanges : directions) : bounds;
        Rational weight = side.isZero() ? z : z.multiply(side);
        list.add(new Part(program.columnName(j), z.signum() < 0, side, weight.abs()));
      }
    }
    for (List<Part> list : List.of(rows, bounds, exchanges, directions)) {
      list.sort(Comparator.comparing(Part::weight).reversed());
    }
    exchanges.addAll(directions);
    return new Conflict(rows, bounds, exchanges);
  }
}
