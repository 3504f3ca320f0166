package io.quadflux.cli.serve;

import static io.quadflux.cli.serve.Operation.ADD_COLUMNS;
import static io.quadflux.cli.serve.Operation.ADD_ROWS;
import static io.quadflux.cli.serve.Operation.BASIS;
import static io.quadflux.cli.serve.Operation.CLOSE;
import static io.quadflux.cli.serve.Operation.COEFFICIENTS;
import static io.quadflux.cli.serve.Operation.COLUMN_BOUNDS;
import static io.quadflux.cli.serve.Operation.COSTS;
import static io.quadflux.cli.serve.Operation.DELETE_COLUMNS;
import static io.quadflux.cli.serve.Operation.GROWTH_COEFFICIENTS;
import static io.quadflux.cli.serve.Operation.GROWTH_COLUMN_BOUNDS;
import static io.quadflux.cli.serve.Operation.GROWTH_RATE;
import static io.quadflux.cli.serve.Operation.GROWTH_ROW_BOUNDS;
import static io.quadflux.cli.serve.Operation.GROWTH_SEARCH;
import static io.quadflux.cli.serve.Operation.HELLO;
import static io.quadflux.cli.serve.Operation.NOTATION;
import static io.quadflux.cli.serve.Operation.OPTIONS;
import static io.quadflux.cli.serve.Operation.READ;
import static io.quadflux.cli.serve.Operation.SENSE;
import static io.quadflux.cli.serve.Operation.SOLVE;
import static io.quadflux.cli.serve.Operation.START;
import static io.quadflux.cli.serve.Operation.USE;
import static io.quadflux.cli.serve.Operation.VECTOR;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ServerTest {
  private static final int OPTIMAL = 0;
  private static final int INFEASIBLE = 1;

  private final Server server = new Server();

  /** Operations, and their arguments as ints, texts, or arrays of ints, doubles or texts. */
  private static Request request(Object... parts) {
    Frame frame = new Frame();
    for (Object part : parts) {
      if (part instanceof Operation operation) {
        frame.integer(operation.code);
      } else if (part instanceof Integer value) {
        frame.integer(value);
      } else if (part instanceof int[] values) {
        frame.integer(values.length);
        Arrays.stream(values).forEach(frame::integer);
      } else if (part instanceof double[] values) {
        frame.integer(values.length);
        Arrays.stream(values).forEach(frame::real);
      } else if (part instanceof String[] values) {
        frame.texts(List.of(values));
      } else {
        frame.text((String) part);
      }
    }
    return new Request(frame.values());
  }

  private static int[] ints(int... values) {
    return values;
  }

  private static double[] reals(double... values) {
    return values;
  }

  private static String[] texts(String... values) {
    return values;
  }

  private Request send(Object... parts) {
    Request reply = new Request(server.answer(request(parts)).values());
    assertEquals(Server.DONE, reply.integer());
    return reply;
  }

  private void assertError(int outcome, int done, String text, Object... parts) {
    Request reply = new Request(server.answer(request(parts)).values());
    assertEquals(outcome, reply.integer());
    assertEquals(done, reply.integer());
    String message = reply.text();
    assertTrue(message.contains(text), message);
  }

  /** Maximise x, where 3x − 3y = 2, and both are at most 10. */
  private void load() {
    send(ADD_COLUMNS, reals(0, 0), reals(10, 10), ADD_ROWS, reals(2), reals(2));
    send(COEFFICIENTS, ints(0, 0), ints(0, 1), reals(3, -3), COSTS, ints(0), reals(1), SENSE, 1);
  }

  private double optimum() {
    Request reply = send(SOLVE);
    assertEquals(OPTIMAL, reply.integer());
    reply.integer();
    return reply.number().doubleValue();
  }

  private double[] vector(Answer.Vector which) {
    Rational[] values = send(VECTOR, which.ordinal()).numbers();
    return Arrays.stream(values).mapToDouble(Rational::doubleValue).toArray();
  }

  @Test
  void anOptimumHasItsVectorsAndNoOthers() {
    load();
    assertEquals(10, optimum());
    assertArrayEquals(reals(10, 28.0 / 3), vector(Answer.Vector.PRIMAL));
    assertArrayEquals(reals(1, 0), vector(Answer.Vector.REDUCED_COSTS));
    assertArrayEquals(reals(2), vector(Answer.Vector.ACTIVITIES));
    assertArrayEquals(reals(), vector(Answer.Vector.FARKAS));
    assertArrayEquals(ints(1, 3), send(BASIS).choices("status", 4));
  }

  @Test
  void aQuadraticCostIsSetInEitherOrderAndCleared() {
    load();
    assertError(Server.REFUSED, 0, "column", Operation.QUADRATIC_COSTS, ints(0), ints(2), reals(1));
    send(Operation.QUADRATIC_COSTS, ints(0, 0, 1), ints(0, 1, 0), reals(-0.25, 7, 0));
    assertEquals(1, optimum());
    assertArrayEquals(reals(2, 4.0 / 3), vector(Answer.Vector.PRIMAL));
    assertArrayEquals(reals(0, 0), vector(Answer.Vector.REDUCED_COSTS), 1e-20);
    send(Operation.CLEAR_COSTS, COSTS, ints(0), reals(1));
    assertEquals(10, optimum());
  }

  @Test
  void exactNotationHoldsForOneRequestInBothDirections() {
    load();
    send(OPTIONS, texts("--strategy", "exact"));
    send(NOTATION, 1, COLUMN_BOUNDS, ints(1), texts("-inf"), texts("1/7"), SOLVE);
    assertEquals(List.of("17/21", "1/7"), send(NOTATION, 1, VECTOR, 1).texts());
    assertArrayEquals(reals(17.0 / 21), vector(Answer.Vector.OBJECTIVE));
  }

  @Test
  void sessionsAreApartAndAClosedOneIsEmpty() {
    load();
    send(USE, 7);
    assertEquals(0, optimum());
    send(USE, 0);
    assertEquals(10, optimum());
    send(CLOSE, 0);
    assertEquals(0, optimum());
  }

  @Test
  void aRefusedOperationChangesNothingAndThoseBeforeItStay() {
    load();
    double[] two = reals(1, 1);
    int refused = Server.REFUSED;
    assertError(refused, 1, "no column 2", COSTS, ints(0), reals(2), COSTS, ints(0, 2), two);
    assertError(refused, 0, "NaN", COSTS, ints(0, 1), reals(5, Double.NaN));
    assertError(refused, 0, "Infinity", ADD_ROWS, reals(Double.POSITIVE_INFINITY), reals(1));
    assertError(refused, 0, "1 and 2 elements", COLUMN_BOUNDS, ints(0), two, two);
    assertError(refused, 0, "named twice", DELETE_COLUMNS, ints(0, 1, 0));
    assertError(refused, 0, "the LP has 2 columns", START, ints(3), ints(0));
    assertError(refused, 0, "ends too early", COSTS, Integer.MAX_VALUE);
    assertError(refused, 0, "no operation 99", 99);
    assertError(refused, 0, "not been solved", VECTOR, 1);
    assertError(refused, 0, "version 1, not 2", HELLO, 2);
    assertError(refused, 0, "--tolerence", OPTIONS, texts("--tolerence", "1"));
    assertError(Server.UNREADABLE, 0, "absent.mps", READ, "absent.mps", texts());
    assertEquals(20, optimum());
  }

  @Test
  void roundedBoundsAreWidenedOnRequestAndRestored() {
    load();
    send(COLUMN_BOUNDS, ints(0), reals(0), reals(2.0 / 3));
    assertEquals(INFEASIBLE, send(SOLVE).integer());
    Request reply = send(OPTIONS, texts("--rounded-bounds"), SOLVE);
    assertEquals(List.of(OPTIMAL, 1), List.of(reply.integer(), reply.integer()));
    assertEquals(INFEASIBLE, send(OPTIONS, texts(), SOLVE).integer());
  }

  @Test
  void aShortBoundIsRoundedOnlyIfItWasHandedOutSo() {
    send(OPTIONS, texts("--rounded-bounds"), ADD_COLUMNS, reals(0, 1e-18), reals(1, 1e-18));
    send(ADD_ROWS, reals(1), reals(1), COEFFICIENTS, ints(0, 0), ints(0, 1), reals(1, 1));
    assertEquals(INFEASIBLE, send(COLUMN_BOUNDS, ints(0), reals(1), reals(1), SOLVE).integer());
    send(COLUMN_BOUNDS, ints(0), reals(0), reals(1), SOLVE);
    assertArrayEquals(reals(1, 1e-18), vector(Answer.Vector.PRIMAL));
    assertEquals(OPTIMAL, send(COLUMN_BOUNDS, ints(0), reals(1), reals(1), SOLVE).integer());
  }

  @Test
  void onlyColumnsOfOppositeCostAreNetted() {
    load();
    send(OPTIONS, texts("--net-pairs"), SOLVE);
    assertArrayEquals(reals(10, 28.0 / 3), vector(Answer.Vector.PRIMAL));
    send(COSTS, ints(1), reals(-1), START, ints(1, 3), ints(0), SOLVE);
    assertArrayEquals(reals(2.0 / 3, 0), vector(Answer.Vector.PRIMAL));
  }

  @Test
  void formulasGiveTheLargestGrowthRateUntilAColumnIsDeleted() {
    load();
    send(GROWTH_COEFFICIENTS, ints(0), ints(1), texts("-3*mu"));
    send(GROWTH_COLUMN_BOUNDS, ints(1), texts("mu"), texts("inf"));
    assertError(Server.REFUSED, 0, "'inf'", GROWTH_ROW_BOUNDS, ints(0), texts("inf"), texts("1"));
    assertError(Server.REFUSED, 1, "0 < min", NOTATION, 1, GROWTH_SEARCH, "0", "9", "1e-25");
    Request reply = send(NOTATION, 1, GROWTH_SEARCH, "1", "9", "1e-25");
    reply.setExact(true);
    assertEquals(0, reply.integer());
    Rational feasible = reply.numbers()[0];
    Rational infeasible = reply.numbers()[0];
    Rational square = Rational.parse("28/3");
    assertTrue(feasible.multiply(feasible).subtract(square).doubleValue() < 1e-30);
    assertTrue(infeasible.multiply(infeasible).compareTo(square) > 0);
    assertTrue(infeasible.subtract(feasible).doubleValue() <= 1e-25);
    assertEquals(INFEASIBLE, send(NOTATION, 1, GROWTH_RATE, "4", SOLVE).integer());
    send(DELETE_COLUMNS, ints(1), NOTATION, 1, GROWTH_RATE, "4");
    assertEquals(2.0 / 3, optimum());
  }

  @Test
  void aSolveThatUndoesAKnockoutStartsFromTheBasisBeforeIt() {
    load();
    optimum();
    assertNotEquals(0, iterations(COLUMN_BOUNDS, ints(1), reals(0), reals(0), SOLVE));
    assertEquals(0, iterations(COLUMN_BOUNDS, ints(1, 0), reals(0, 0), reals(10, 9), SOLVE));
    assertArrayEquals(reals(9), vector(Answer.Vector.OBJECTIVE));
  }

  private int iterations(Object... parts) {
    Request reply = send(parts);
    assertEquals(OPTIMAL, reply.integer());
    reply.integer();
    reply.number();
    return reply.integer();
  }

  @Property(seed = "11", tries = 300)
  void noRequestMakesTheServerFail(
      @ForAll @IntRange(max = 45) int operation,
      @ForAll @Size(max = 12) List<@IntRange(min = -1, max = 2) Integer> words) {
    send(USE, 0, CLOSE, 0);
    load();
    Frame frame = new Frame().integer(operation);
    words.forEach(frame::integer);
    Request reply = new Request(server.answer(new Request(frame.values())).values());
    assertNotEquals(Server.FAILED, reply.integer());
  }
}
