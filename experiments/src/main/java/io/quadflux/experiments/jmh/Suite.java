package io.quadflux.experiments.jmh;

import java.util.List;
import java.util.Locale;

/** The benchmarks that can be run, each with the arithmetics that it runs on unless told others. */
public enum Suite {
  /** One sum, product or quotient. */
  ARITHMETIC(
      ArithmeticBenchmark.class,
      ArithmeticBenchmark.LENGTH,
      "double",
      "double-double binary128 apfloat:34 rational"),

  /** One square root, exponential, logarithm or sine. */
  FUNCTIONS(
      FunctionBenchmark.class,
      FunctionBenchmark.LENGTH,
      "double",
      "double-double binary128 apfloat:34"),

  /** A sparse triangular solve and a pricing pass, against loops on plain arrays. */
  KERNELS(KernelBenchmark.class, 1, KernelBenchmark.PLAIN, "double double-double binary128"),

  /** The sparse factorization and its two solves. */
  LU(LuBenchmark.class, 1, "double", "double-double binary128"),

  /** An iteration of the primal and of the dual simplex method, from the same basis. */
  ITERATIONS(
      IterationBenchmark.class, IterationBenchmark.ITERATIONS, "double", "double-double binary128");

  private final Class<?> benchmarks;
  private final int operations;
  private final String baseline;
  private final String others;

  Suite(Class<?> benchmarks, int operations, String baseline, String others) {
    this.benchmarks = benchmarks;
    this.operations = operations;
    this.baseline = baseline;
    this.others = others;
  }

  /** Returns the name by which users ask for it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Class<?> benchmarks() {
    return benchmarks;
  }

  /** The operations in one call. JMH would divide a sample by them in whole nanoseconds. */
  int operations() {
    return operations;
  }

  /** The arithmetic that the ratios refer to. */
  String baseline() {
    return baseline;
  }

  List<String> others() {
    return List.of(others.split(" "));
  }
}
