package io.quadflux.lu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.arith.quad.Binary128Field;
import io.quadflux.arith.quad.DoubleDoubleField;
import io.quadflux.arith.rational.RationalField;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SparseLuTest {
  private static final List<Field<?>> ROUNDING =
      List.of(DoubleField.INSTANCE, DoubleDoubleField.INSTANCE, Binary128Field.INSTANCE);

  @Property(tries = 24, seed = "1")
  void residualsStaySmallOverManyUpdates(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int size, @ForAll boolean dense) {
    for (Field<?> field : ROUNDING) {
      Bases<?> bases = new Bases<>(field, size, dense ? size : 3, new Random(seed));
      for (int round = 0; round < 3; round++) {
        bases.exchange(45);
        assertTrue(bases.largestResidual() < 1e7 * field.epsilon(), field.name());
        assertEquals(0, bases.lu.factorize(bases.basis));
        assertTrue(bases.largestResidual() < 1e5 * field.epsilon(), field.name());
      }
    }
  }

  @Property(tries = 6, seed = "4")
  void aDenseTailIsSolvedWithOverManyUpdates(@ForAll long seed, @ForAll boolean dense) {
    Bases<Double> bases =
        new Bases<>(DoubleField.INSTANCE, 200, dense ? 200 : 30, new Random(seed));
    bases.exchange(500);
    for (int round = 0; round < 2; round++) {
      assertEquals(0, bases.lu.factorize(bases.basis));
      assertTrue(bases.lu.solveWork() < 0.75 * 200 * 200, "the tail is dense");
      assertTrue(bases.largestResidual() < 1e-11);
      bases.exchange(40);
      assertTrue(bases.largestResidual() < 1e-9);
    }
    bases.basis[1] = bases.basis[0];
    assertEquals(1, bases.lu.factorize(bases.basis));
    assertTrue(bases.largestResidual() < 1e-9);
  }

  @Property(tries = 20, seed = "2")
  void rationalSolvesAreExact(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int size) {
    Bases<?> bases = new Bases<>(RationalField.INSTANCE, size, 4, new Random(seed));
    bases.exchange(40);
    assertEquals(0, bases.largestResidual());
    assertEquals(0, bases.lu.factorize(bases.basis));
    assertEquals(0, bases.largestResidual());
  }

  @Property(tries = 40, seed = "3")
  void repeatedColumnsAreReplacedOneForOne(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 60) int size, @ForAll boolean dense) {
    for (Field<?> field : ROUNDING) {
      Bases<?> bases = new Bases<>(field, size, dense ? size : 3, new Random(seed));
      bases.exchange(2 * size);
      bases.basis[1] = bases.basis[0];
      bases.basis[3] = bases.basis[2];
      assertEquals(2, bases.lu.factorize(bases.basis));
      assertEquals(size, Arrays.stream(bases.basis).distinct().count());
      assertTrue(bases.largestResidual() < 1e7 * field.epsilon());
    }
  }

  @Test
  void anEmptyBasisFactorizes() {
    Bases<Double> bases = new Bases<>(DoubleField.INSTANCE, 0, 0, new Random(0));
    assertEquals(0, bases.lu.solveWork());
    assertEquals(0, bases.largestResidual());
  }

  @Test
  void updatesMakeTheFactorsStaleInTheEnd() {
    Bases<Double> bases = new Bases<>(DoubleField.INSTANCE, 40, 40, new Random(0));
    assertFalse(bases.lu.isStale(0));
    bases.exchange(50);
    assertTrue(bases.lu.updateCount() > 40);
    assertTrue(bases.lu.isStale(0));
  }

  /** Random columns and the unit ones, and a basis that wanders among them by stable pivots. */
  private static final class Bases<S> {
    final SparseLu<S> lu;
    final int[] basis;
    private final Field<S> field;
    private final SparseLines<S> matrix;
    private final Random random;
    private final int size;

    Bases(Field<S> field, int size, int entriesPerColumn, Random random) {
      this.field = field;
      this.size = size;
      this.random = random;
      matrix = new SparseLines<>(field, 0, 0);
      for (int j = 0; j < 4 * size; j++) {
        matrix.addLine(0);
        for (int k = 0; k < (j < 3 * size ? entriesPerColumn : 1); k++) {
          int row = j < 3 * size ? random.nextInt(size) : j - 3 * size;
          if (matrix.find(j, row) < 0) {
            int entry = matrix.extend(j, 1);
            matrix.indices()[entry] = row;
            matrix
                .values()
                .setDouble(entry, (1 + random.nextInt(9)) * (random.nextBoolean() ? 1 : -1));
          }
        }
      }
      basis = new int[size];
      Arrays.setAll(basis, slot -> 3 * size + slot);
      lu = new SparseLu<>(field, matrix, size, LuSettings.of(field, 10, 10));
      assertEquals(0, lu.factorize(basis));
    }

    void exchange(int times) {
      SparseVector<S> column = new SparseVector<>(field, size);
      SparseVector<S> row = new SparseVector<>(field, size);
      for (int time = 0; time < times; time++) {
        int entering = random.nextInt(3 * size);
        column.load(matrix, entering);
        lu.rightSolveEntering(column);
        int slot = 0;
        while (Math.abs(column.values().approximations()[slot]) < column.largest()) {
          slot++;
        }
        lu.leftSolveLeaving(slot, row);
        basis[slot] = entering;
        if (!lu.update(slot, column)) {
          assertEquals(0, lu.factorize(basis));
        }
      }
    }

    /** The exact residual of a right and a left solve, relative to the solution's size. */
    double largestResidual() {
      SparseVector<S> x = ones();
      SparseVector<S> y = ones();
      lu.rightSolve(x);
      lu.leftSolve(y);
      Rational[] byRow = new Rational[size];
      Arrays.fill(byRow, Rational.ONE);
      double largest = 0;
      for (int slot = 0; slot < size; slot++) {
        Rational bySlot = Rational.ONE;
        for (int k = matrix.start(basis[slot]); k < matrix.end(basis[slot]); k++) {
          int i = matrix.indices()[k];
          Rational entry = field.toRational(matrix.values().get(k));
          byRow[i] = byRow[i].subtract(entry.multiply(field.toRational(x.values().get(slot))));
          bySlot = bySlot.subtract(entry.multiply(field.toRational(y.values().get(i))));
        }
        largest = Math.max(largest, bySlot.abs().doubleValue() / (1 + y.largest()));
      }
      for (Rational residual : byRow) {
        largest = Math.max(largest, residual.abs().doubleValue() / (1 + x.largest()));
      }
      return largest;
    }

    private SparseVector<S> ones() {
      SparseVector<S> vector = new SparseVector<>(field, size);
      for (int i = 0; i < size; i++) {
        vector.values().setDouble(i, 1);
        vector.list(i);
      }
      return vector;
    }
  }
}
