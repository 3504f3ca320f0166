package io.quadflux.model;

import static io.quadflux.model.ExactCheckTest.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
  private static LinearProgram.Builder twoByTwo() {
    return LinearProgram.builder("small").column("x").column("y").row("a", 0, 1).row("b", 0, 1);
  }

  @Test
  void entriesAreSortedSummedAndNeverZero() {
    LinearProgram program =
        twoByTwo()
            .entry("b", "y", 0.1)
            .entry("a", "x", 1)
            .entry("a", "y", 5)
            .entry("a", "x", -1)
            .entry("b", "y", 0.2)
            .entry("b", "x", 0)
            .build();
    assertEquals(2, program.entryCount());
    assertEquals(0, program.columnStart(1));
    assertEquals(values("5 0.3"), List.of(program.entryValue(0), program.entryValue(1)));
    Rational[] vector = values("7 1/3").toArray(new Rational[0]);
    assertEquals(values("5/3 0.1"), List.of(program.rowActivities(vector)));
    assertEquals(values("0 35.1"), List.of(program.transposedProduct(vector)));
  }

  @Test
  void javaNumbersMeanWhatTheyPrintAs() {
    BigDecimal longDecimal = new BigDecimal("0.12345678901234567890123");
    LinearProgram program = twoByTwo().minimize(Map.of("x", 0.1f, "y", longDecimal)).build();
    assertEquals(values("0.1 " + longDecimal), List.of(program.cost(0), program.cost(1)));
  }

  @Test
  void copiesShareTheMatrixAndLeaveTheOriginalAlone() {
    LinearProgram program = twoByTwo().cost("x", 3).objectiveConstant(1).build();
    LinearProgram copy =
        program
            .withColumnBounds(0, null, Rational.ONE)
            .withRowBounds(1, null, null)
            .withObjective(Sense.MAXIMIZE, Map.of(1, Rational.of(2)));
    assertEquals(twoByTwo().cost("x", 3).objectiveConstant(1).build(), program);
    assertNull(copy.columnLower(0));
    assertNull(copy.rowUpper(1));
    assertEquals(Rational.of(14), copy.objectiveValue(values("5 7").toArray(new Rational[0])));
    assertTrue(copy.sharesMatrixWith(program));
    assertFalse(program.toBuilder().build().sharesMatrixWith(program));
  }

  @Test
  void mistakesAreRefusedAtOnceAndChangeNothing() {
    LinearProgram.Builder builder = twoByTwo();
    for (Runnable mistake :
        List.<Runnable>of(
            () -> builder.column("x"),
            () -> builder.column(""),
            () -> builder.column("z", Double.POSITIVE_INFINITY, 1),
            () -> builder.row("c", 0, Double.NaN),
            () -> builder.entry("a", "z", 1),
            () -> builder.cost("x", Double.POSITIVE_INFINITY),
            () -> builder.atMost("c", Map.of("x", 1, "z", 1), 1))) {
      assertThrows(IllegalArgumentException.class, mistake::run);
    }
    assertEquals(twoByTwo().build(), builder.build());
  }
}
