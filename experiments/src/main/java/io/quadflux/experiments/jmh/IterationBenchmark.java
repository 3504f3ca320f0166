package io.quadflux.experiments.jmh;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.lu.LuSettings;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Mps;
import io.quadflux.model.Status;
import io.quadflux.refine.Catalog;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.control.Monitor;
import io.quadflux.simplex.control.SimplexMethod;
import io.quadflux.simplex.control.SimplexSettings;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.program.NumericProgram;
import io.quadflux.simplex.scaling.Scaling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Simplex iterations from one basis, which a solve in double reached part of the way to its end.
 * Every arithmetic gets the same tolerances, and so takes about the same pivots. The time includes
 * the factorization of that basis.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class IterationBenchmark {
  static final int ITERATIONS = 200;

  /** The value of {@link #model} that stands for a seeded sparse program. */
  static final String GENERATED = "generated";

  private static final int GENERATED_ROWS = 3000;
  private static final int BANDWIDTH = 60;
  private static final double TOLERANCE = 1e-9;

  @Param("double")
  String arithmetic;

  /** An MPS file. */
  @Param(GENERATED)
  String model;

  private Runnable primal;
  private Runnable dual;

  /** Called by JMH. */
  public IterationBenchmark() {}

  /** Stops a solve after so many iterations, and remembers how far it came. */
  private static final class Limit implements Monitor {
    private final long limit;
    private long reached;

    Limit(long limit) {
      this.limit = limit;
    }

    @Override
    public @Nullable Status stopReason(long iterations) {
      reached = iterations;
      return iterations >= limit ? Status.ITERATION_LIMIT : null;
    }

    @Override
    public void progressed(long iterations, double objective, double infeasibility) {}
  }

  /** Finds the two bases. */
  @Setup
  public void setUp() throws IOException {
    LinearProgram small = generated(3);
    Backends.rehearse(
        field -> () -> run(simplex(small, field), SimplexMethod.DUAL, Long.MAX_VALUE));
    LinearProgram program =
        model.equals(GENERATED) ? generated(GENERATED_ROWS) : Mps.read(Path.of(model));
    primal = iterations(program, SimplexMethod.PRIMAL);
    dual = iterations(program, SimplexMethod.DUAL);
  }

  /** Iterations of the primal method. */
  @Benchmark
  public void primal() {
    primal.run();
  }

  /** Iterations of the dual method. */
  @Benchmark
  public void dual() {
    dual.run();
  }

  private Runnable iterations(LinearProgram program, SimplexMethod method) {
    Field<?> doubles = Catalog.arithmetic("double");
    long length = run(simplex(program, doubles), method, 2L * program.rowCount() + 2 * ITERATIONS);
    Simplex<?> halfway = simplex(program, doubles);
    run(halfway, method, length / 2);
    BasisSnapshot basis = halfway.basis();
    Simplex<?> timed = simplex(program, Catalog.arithmetic(arithmetic));
    return () -> {
      timed.load(basis);
      if (run(timed, method, ITERATIONS) < ITERATIONS) {
        throw new IllegalStateException(program.name() + " is solved in too few iterations");
      }
    };
  }

  private static <S> Simplex<S> simplex(LinearProgram program, Field<S> field) {
    NumericProgram<S> rounded = NumericProgram.of(program, field);
    return new Simplex<>(rounded, Scaling.of(rounded), settings(field, SimplexMethod.DUAL));
  }

  private static long run(Simplex<?> simplex, SimplexMethod method, long iterations) {
    Limit limit = new Limit(iterations);
    simplex.solve(settings(simplex.field(), method), limit);
    return limit.reached;
  }

  private static SimplexSettings settings(Field<?> field, SimplexMethod method) {
    LuSettings lu = LuSettings.of(field, 10, 10);
    return new SimplexSettings(
        method, TOLERANCE, TOLERANCE, false, TOLERANCE, 10_000, 0, false, lu);
  }

  /** Returns a covering program with three columns a row, and five entries a column in a band. */
  private static LinearProgram generated(int rows) {
    SplittableRandom random = new SplittableRandom(4);
    LinearProgram.Builder builder = LinearProgram.builder(GENERATED);
    for (int i = 0; i < rows; i++) {
      builder.addRow("r" + i, Backends.anyValue(random).abs(), null);
    }
    for (int j = 0; j < 3 * rows; j++) {
      builder.addColumn("x" + j, Backends.anyValue(random).abs(), Rational.ZERO, null);
      builder.entry(j / 3, j, Rational.ONE);
      for (int k = 0; k < 4; k++) {
        builder.entry((j / 3 + 1 + random.nextInt(BANDWIDTH)) % rows, j, Backends.anyValue(random));
      }
    }
    return builder.build();
  }
}
