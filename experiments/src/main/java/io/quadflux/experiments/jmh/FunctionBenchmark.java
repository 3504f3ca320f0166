package io.quadflux.experiments.jmh;

import io.quadflux.arith.Elementary;
import io.quadflux.arith.Field;
import io.quadflux.arith.Vector;
import io.quadflux.refine.Catalog;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** An elementary function of each element of a vector, for arguments from 0.5 to 2. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class FunctionBenchmark {
  static final int LENGTH = 256;

  @Param("double")
  String arithmetic;

  private Arguments<?> arguments;

  /** Called by JMH. */
  public FunctionBenchmark() {}

  /** Draws the arguments. */
  @Setup
  public void setUp() {
    Field<?> field = Catalog.arithmetic(arithmetic);
    if (!field.hasFunctions()) {
      throw new IllegalArgumentException(arithmetic + " has no elementary functions");
    }
    arguments = Arguments.of(field);
  }

  /** √x. */
  @Benchmark
  public void sqrt() {
    arguments.apply(Elementary.SQRT);
  }

  /** exp x. */
  @Benchmark
  public void exp() {
    arguments.apply(Elementary.EXP);
  }

  /** log x. */
  @Benchmark
  public void log() {
    arguments.apply(Elementary.LOG);
  }

  /** sin x. */
  @Benchmark
  public void sin() {
    arguments.apply(Elementary.SIN);
  }

  private record Arguments<S>(Vector<S> x, Vector<S> values) {
    static <S> Arguments<S> of(Field<S> field) {
      SplittableRandom random = new SplittableRandom(1);
      Vector<S> x = field.vector(LENGTH);
      for (int i = 0; i < LENGTH; i++) {
        x.setRational(i, Backends.anyValue(random).abs());
      }
      return new Arguments<>(x, field.vector(LENGTH));
    }

    void apply(Elementary function) {
      for (int i = 0; i < LENGTH; i++) {
        values.apply(i, function, x, i);
      }
    }
  }
}
