package io.quadflux.experiments.jmh;

import io.quadflux.arith.Field;
import io.quadflux.arith.Vector;
import io.quadflux.refine.Catalog;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One operation on each element of a vector through the interface, the calls included. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class ArithmeticBenchmark {
  /** Too many operands for the branch predictor to learn, and few enough for the cache. */
  static final int LENGTH = 8192;

  @Param("double")
  String arithmetic;

  private Operands<?> operands;

  /** Called by JMH. */
  public ArithmeticBenchmark() {}

  /** Draws the operands. */
  @Setup
  public void setUp() {
    Backends.rehearse(field -> new Operands<>(field, 8)::all);
    operands = new Operands<>(Catalog.arithmetic(arithmetic), LENGTH);
  }

  /** x + y. */
  @Benchmark
  public void add() {
    operands.add();
  }

  /** x y. */
  @Benchmark
  public void multiply() {
    operands.multiply();
  }

  /** x / y. */
  @Benchmark
  public void divide() {
    operands.divide();
  }

  private static final class Operands<S> {
    private final Vector<S> start;
    private final Vector<S> x;
    private final Vector<S> y;

    Operands(Field<S> field, int length) {
      SplittableRandom random = new SplittableRandom(1);
      start = Backends.anyVector(field, length, random);
      y = Backends.anyVector(field, length, random);
      x = field.vector(length);
    }

    void all() {
      add();
      multiply();
      divide();
    }

    void add() {
      x.copyRange(0, start, 0, x.length());
      for (int i = 0; i < x.length(); i++) {
        x.add(i, y, i);
      }
    }

    void multiply() {
      x.copyRange(0, start, 0, x.length());
      for (int i = 0; i < x.length(); i++) {
        x.multiply(i, y, i);
      }
    }

    void divide() {
      x.copyRange(0, start, 0, x.length());
      for (int i = 0; i < x.length(); i++) {
        x.divide(i, y, i);
      }
    }
  }
}
