package io.quadflux.experiments.jmh;

import io.quadflux.refine.Catalog;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Sparse kernels through the interface, beside the same loops on plain arrays. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class KernelBenchmark {
  /** The "arithmetic" that stands for the loops on plain arrays. */
  static final String PLAIN = "plain";

  /** About the rows of an ME model. */
  private static final int SIZE = 8000;

  @Param(PLAIN)
  String arithmetic;

  private TriangularSystem<?> system;
  private boolean plain;

  /** Called by JMH. */
  public KernelBenchmark() {}

  /** Builds the system. */
  @Setup
  public void setUp() {
    Backends.rehearse(
        field -> {
          TriangularSystem<?> small = new TriangularSystem<>(field, 12);
          return () -> {
            small.solve();
            small.price();
          };
        });
    plain = arithmetic.equals(PLAIN);
    system = new TriangularSystem<>(Catalog.arithmetic(plain ? "double" : arithmetic), SIZE);
  }

  /** Solves L x = b by columns. */
  @Benchmark
  public double[] triangularSolve() {
    return plain ? system.solvePlainly() : system.solve();
  }

  /** Forms Lᵀ y by a short dot product for each column. */
  @Benchmark
  public double[] pricing() {
    return plain ? system.pricePlainly() : system.price();
  }
}
