package io.quadflux.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * An LP built around a point and duals that satisfy the optimality conditions, so its optimum is
 * known.
 */
final class PlantedProgram {
  private final int[][] matrix;
  private final Side[] columns;
  private final Side[] rows;
  private final long[] costs;

  /** A variable's value, its multiplier, and bounds that go with both; null is none. */
  private record Side(long value, int multiplier, Long lower, Long upper) {
    static Side draw(long value, boolean degenerate, Random random) {
      int multiplier = random.nextInt(degenerate ? 4 : 2) == 0 ? random.nextInt(11) - 5 : 0;
      return new Side(
          value,
          multiplier,
          multiplier > 0 ? Long.valueOf(value) : bound(value, -1, degenerate, random),
          multiplier < 0 ? Long.valueOf(value) : bound(value, 1, degenerate, random));
    }

    private static Long bound(long value, int side, boolean degenerate, Random random) {
      int distance = degenerate ? random.nextInt(2) : 1 + random.nextInt(20);
      return random.nextInt(3) == 0 ? null : Long.valueOf(value + side * distance);
    }
  }

  /** In a degenerate one, many bounds are tight without a multiplier. */
  PlantedProgram(int rowCount, int columnCount, boolean degenerate, Random random) {
    matrix = new int[rowCount][columnCount];
    columns = new Side[columnCount];
    rows = new Side[rowCount];
    costs = new long[columnCount];
    for (int j = 0; j < columnCount; j++) {
      columns[j] = Side.draw(random.nextInt(21) - 10, degenerate, random);
      costs[j] = columns[j].multiplier();
    }
    for (int i = 0; i < rowCount; i++) {
      long activity = 0;
      for (int j = 0; j < columnCount; j++) {
        matrix[i][j] = random.nextInt(columnCount) < 5 ? random.nextInt(19) - 9 : 0;
        activity += matrix[i][j] * columns[j].value();
      }
      rows[i] = Side.draw(activity, degenerate, random);
      for (int j = 0; j < columnCount; j++) {
        costs[j] += (long) matrix[i][j] * rows[i].multiplier();
      }
    }
  }

  Rational optimum() {
    return Rational.of(
        IntStream.range(0, costs.length).mapToLong(j -> costs[j] * columns[j].value()).sum());
  }

  /** The optimal point, in the units and order of {@link #plain}. */
  List<Rational> point() {
    return Arrays.stream(columns).map(column -> Rational.of(column.value())).toList();
  }

  LinearProgram plain() {
    return build(null, 0);
  }

  /** The LP with rows and columns shuffled, and each rescaled by up to 10^±decades. */
  LinearProgram build(Random random, int decades) {
    return build(random, decades, new Rational[columns.length]);
  }

  /**
   * As {@link #build}, with the squares of so many linear forms added. Each vanishes at the optimal
   * point, so the optimum stays; fewer forms than columns make the Hessian singular.
   */
  QuadraticProgram withSquares(int count, Random random, int decades) {
    int n = columns.length;
    Rational[] units = new Rational[n];
    LinearProgram lp = build(random, decades, units);
    int[] place = IntStream.range(0, n).map(j -> lp.columnIndex("x" + j).orElseThrow()).toArray();
    QuadraticProgram.Builder squares = QuadraticProgram.builder(lp);
    Rational[] linear = IntStream.range(0, n).mapToObj(lp::cost).toArray(Rational[]::new);
    long constant = 0;
    for (int k = 0; k < count; k++) {
      int[] form = random.ints(n, -3, 4).map(a -> random.nextInt(n) < 4 ? a : 0).toArray();
      long level = IntStream.range(0, n).mapToLong(j -> form[j] * columns[j].value()).sum();
      constant += level * level;
      for (int i = 0; i < n; i++) {
        Rational weight = units[i].multiply(Rational.of(form[i]));
        linear[place[i]] = linear[place[i]].subtract(weight.multiply(Rational.of(2 * level)));
        for (int j = 0; j < n; j++) {
          squares.term(
              place[i], place[j], weight.multiply(units[j]).multiply(Rational.of(form[j])));
        }
      }
    }
    LinearProgram.Builder shifted = lp.toBuilder().objectiveConstant(Rational.of(constant));
    for (int j = 0; j < n; j++) {
      shifted.cost(lp.columnName(j), linear[j]);
    }
    return squares.build().withLinearPart(shifted.build());
  }

  /** Fails unless a solution has this status and the known optimum, to a relative error. */
  void assertOptimum(Status status, Solution solution, double error) {
    assertEquals(status, solution.status(), solution.strategy());
    double size = 1 + optimum().abs().doubleValue();
    double found = solution.objective().subtract(optimum()).doubleValue();
    assertEquals(0, found, error * size, solution.strategy());
  }

  /** Also notes the unit of each column. */
  private LinearProgram build(Random random, int decades, Rational[] units) {
    List<Integer> columnOrder = order(columns.length, random);
    LinearProgram.Builder builder = LinearProgram.builder("planted");
    for (int j : columnOrder) {
      int exponent = decades == 0 ? 0 : random.nextInt(2 * decades + 1) - decades;
      units[j] = Rational.decimal(1, exponent);
      builder.addColumn(
          "x" + j,
          Rational.decimal(costs[j], exponent),
          scaled(columns[j].lower(), -exponent),
          scaled(columns[j].upper(), -exponent));
    }
    for (int i : order(rows.length, random)) {
      int exponent = decades == 0 ? 0 : random.nextInt(2 * decades + 1) - decades;
      builder.addRow("r" + i, scaled(rows[i].lower(), exponent), scaled(rows[i].upper(), exponent));
      for (int j : columnOrder) {
        builder.entry(
            "r" + i, "x" + j, Rational.decimal(matrix[i][j], exponent).multiply(units[j]));
      }
    }
    return builder.build();
  }

  private static Rational scaled(Long bound, int exponent) {
    return bound == null ? null : Rational.decimal(bound, exponent);
  }

  private static List<Integer> order(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    if (random != null) {
      Collections.shuffle(order, random);
    }
    return order;
  }
}
