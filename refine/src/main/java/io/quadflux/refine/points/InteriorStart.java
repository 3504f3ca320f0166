package io.quadflux.refine.points;

import io.quadflux.arith.SparseLines;
import io.quadflux.interior.PredictorCorrector;
import io.quadflux.interior.newton.Ending;
import io.quadflux.interior.newton.NewtonSystem;
import io.quadflux.interior.newton.PrimalDual;
import io.quadflux.interior.program.QuadraticFunctions;
import io.quadflux.interior.program.ScaledProgram;
import io.quadflux.interior.program.Units;
import io.quadflux.ldl.Analysis;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.control.Monitor;
import io.quadflux.simplex.control.SimplexSettings;
import io.quadflux.simplex.program.NumericProgram;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Gives the simplex method its start: the interior method on its program, and then crossover.
 *
 * @param <S> the field's boxed number
 */
public final class InteriorStart<S> {
  /** Crossover needs to tell the two kinds of variables apart, and no more. */
  private static final double TOLERANCE = 1e-9;

  /** A point with a larger error than this says too little about the optimal basis. */
  private static final double USEFUL = 1e-5;

  /** The iterations that the interior method usually takes. */
  private static final int ITERATIONS = 30;

  /**
   * The work of an iteration, in the simplex method's units: for each dense operation of the
   * factorization, each entry of the factors, and each variable or entry of the LP.
   */
  private static final double PER_OPERATION = 0.11;

  private static final double PER_FACTOR_ENTRY = 16;
  private static final double PER_ELEMENT = 100;

  /** A better order seldom saves more than this factor. */
  private static final double CLOSE = 1.5;

  /** What crossover and the compiling of new code cost at the least. */
  private static final double OVERHEAD = 5.5e8;

  private final Simplex<S> simplex;
  private final ScaledProgram<S> program;
  private final NewtonSystem<S> system;
  private final Map<String, Double> details = new LinkedHashMap<>();
  private long iterations;

  /** Prepares for the program that a simplex holds. */
  public InteriorStart(Simplex<S> simplex) {
    NumericProgram<S> lp = simplex.scaledProgram();
    int n = lp.columnCount();
    SparseLines<S> matrix = new SparseLines<>(lp.field(), n, lp.entryCount());
    SparseLines<S> none = new SparseLines<>(lp.field(), n, 0);
    SparseLines<S> columns = lp.columns();
    for (int j = 0; j < n; j++) {
      none.addLine(0);
      matrix.addLine(columns.length(j));
      for (int k = columns.start(j); k < columns.end(j); k++) {
        matrix.add(j, columns.indices()[k], columns.values(), k);
      }
    }
    QuadraticFunctions<S> functions = new QuadraticFunctions<>(matrix, none, lp.rowCount());
    functions.costs().copyRange(0, lp.costs(), 0, lp.variableCount());
    for (int j = 0; j < lp.variableCount(); j++) {
      functions.box().set(j, lp.bounds().boxedLower(j), lp.bounds().boxedUpper(j));
    }
    this.simplex = simplex;
    program = new ScaledProgram<>(functions, Units.ofEntries(functions));
    system = new NewtonSystem<>(program, null);
  }

  /** What it costs at the least, before any analysis, in units of the simplex method's work. */
  public static double leastWork(NumericProgram<?> lp) {
    return OVERHEAD + ITERATIONS * PER_ELEMENT * (lp.variableCount() + lp.entryCount());
  }

  /** Whether it is likely to cost less than some work. Only a close call is analysed in full. */
  public boolean promisesLessThan(double work) {
    return predictedWork(system.firstAnalysis()) < CLOSE * work
        && predictedWork(system.analysis()) < work;
  }

  /** Infinite if the factors would not fit in memory. */
  private double predictedWork(Analysis analysis) {
    return PointSteps.fitsInMemory(analysis, program.field())
        ? leastWork(simplex.scaledProgram())
            + ITERATIONS
                * (PER_OPERATION * analysis.work()
                    + analysis.sparseWork()
                    + PER_FACTOR_ENTRY * (double) analysis.entryCount())
        : Double.POSITIVE_INFINITY;
  }

  /** Runs both, and returns whether the simplex has a new basis. */
  public boolean run(SimplexSettings settings, Monitor monitor) {
    if (program.field().isExact() || predictedWork(system.analysis()) == Double.POSITIVE_INFINITY) {
      return false;
    }
    long start = System.nanoTime();
    PrimalDual<S> point = new PrimalDual<>(program);
    Units units = program.units();
    CountingWatch watch =
        new CountingWatch(monitor, value -> Math.scalb(value, units.ofObjective()));
    system.configure(watch::isStopped, false);
    Ending ending = new PredictorCorrector<>(point, system).solveCold(TOLERANCE, watch);
    iterations = watch.iterations();
    details.put("interior iterations", (double) iterations);
    details.put("solves with the interior factors", (double) system.solverIterations());

    details.put("entries of the interior factors", (double) system.analysis().entryCount());
    details.put("seconds in the interior method", (System.nanoTime() - start) * 1e-9);
    if (!(ending.error() < USEFUL) || watch.isStopped()) {
      return false;
    }
    start = System.nanoTime();
    double[] values = new double[point.values().length()];
    double[] prices = new double[values.length];
    Arrays.setAll(values, j -> Math.scalb(point.values().approximations()[j], units.of(j)));
    Arrays.setAll(
        prices, j -> Math.scalb(point.reducedCosts().approximations()[j], units.ofPrice(j)));
    simplex.crossOver(values, prices, ending.statuses(), settings, monitor.after(iterations));
    iterations += simplex.statistics().iterations();
    details.put("crossover pivots", (double) simplex.statistics().iterations());
    details.put("seconds in crossover", (System.nanoTime() - start) * 1e-9);
    return true;
  }

  /** Those of the interior method and of crossover. */
  public long iterations() {
    return iterations;
  }

  /** Counts and seconds, by name. */
  public Map<String, Double> details() {
    return details;
  }
}
