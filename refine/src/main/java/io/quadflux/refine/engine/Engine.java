package io.quadflux.refine.engine;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import io.quadflux.refine.Algorithm;
import io.quadflux.refine.Step;
import io.quadflux.refine.points.InteriorStart;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.control.Monitor;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.program.NumericProgram;
import io.quadflux.simplex.scaling.Scaling;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A simplex solver for one matrix, arithmetic and scaling, which takes steps and reports them. */
final class Engine<S> {
  private final Simplex<S> simplex;
  private final Field<S> field;
  private final S offset;
  private final Recollection<S> lastValues = new Recollection<>();
  private final Recollection<S> lastDuals = new Recollection<>();

  /** What the last solve did before its last run of the simplex method. */
  private final Map<String, Double> earlierDetails = new LinkedHashMap<>();

  private long earlierIterations;

  /** The LP whose bounds and costs the simplex holds, or null if they are no LP's. */
  private @Nullable Variables loaded;

  /**
   * For a program that is the given LP rounded, or with null for one that is derived from an LP.
   */
  Engine(NumericProgram<S> program, @Nullable Variables source, Step step) {
    field = program.field();
    offset = source == null ? program.offset() : field.zero();
    loaded = source;
    Scaling scaling = step.scaling() ? Scaling.of(program) : Scaling.none(program);
    simplex = new Simplex<>(program, scaling, StepSettings.of(step, true));
  }

  Simplex<S> simplex() {
    return simplex;
  }

  /** Takes the bounds and costs of an LP with this engine's matrix. */
  void load(Variables lp) {
    Variables old = loaded;
    for (int j = 0; j < lp.count() && old != lp; j++) {
      if (old == null
          || !Objects.equals(old.lower(j), lp.lower(j))
          || !Objects.equals(old.upper(j), lp.upper(j))) {
        simplex.setBounds(
            j, NumericProgram.round(field, lp.lower(j)), NumericProgram.round(field, lp.upper(j)));
      }
      if (old == null || !old.hasSameCost(j, lp)) {
        simplex.setCost(j, field.of(lp.cost(j)));
      }
    }
    loaded = lp;
  }

  /** To be called by whoever changes the simplex's bounds or costs directly. */
  void unload() {
    loaded = null;
  }

  /** Solves from a basis, or with null from a cold start. The LP gives the objective's sense. */
  Status solve(Step step, @Nullable BasisSnapshot start, LinearProgram lp, Monitor monitor) {
    earlierIterations = 0;
    earlierDetails.clear();
    Monitor watching = stating(lp, monitor);
    if (start != null) {
      simplex.load(start);
      return simplex.solve(StepSettings.of(step, false), watching);
    }
    if (step.algorithm() == Algorithm.INTERIOR) {
      return solveByInterior(new InteriorStart<>(simplex), step, watching, true);
    }
    loadColdStart(step);
    if (step.algorithm() != Algorithm.ADAPTIVE) {
      return simplex.solve(StepSettings.of(step, true), watching);
    }
    long began = System.nanoTime();
    SimplexBudget<S> budget = new SimplexBudget<>(simplex, watching);
    Status claim = simplex.solve(StepSettings.of(step, true), budget);
    InteriorStart<S> winner = budget.winner();
    if (winner == null) {
      return claim;
    }
    earlierIterations = simplex.statistics().iterations();
    earlierDetails.put("pivots before the interior method", (double) earlierIterations);
    earlierDetails.put("seconds before the interior method", (System.nanoTime() - began) * 1e-9);
    return solveByInterior(winner, step, watching, false);
  }

  private void loadColdStart(Step step) {
    if (step.perturbation()) {
      simplex.crash();
    } else {
      simplex.loadSlackBasis();
    }
  }

  /**
   * Where the interior method fails, the simplex method goes on; after a useless basis, from cold.
   */
  private Status solveByInterior(
      InteriorStart<S> interior, Step step, Monitor monitor, boolean cold) {
    boolean crossed = interior.run(StepSettings.of(step, false), monitor.after(earlierIterations));
    earlierIterations += interior.iterations();
    earlierDetails.putAll(interior.details());
    if (crossed) {
      long began = System.nanoTime();
      int rows = simplex.scaledProgram().rowCount();
      Status claim =
          simplex.solve(
              StepSettings.of(step, false),
              new CleanupBudget(monitor.after(earlierIterations), rows));
      if (claim != Status.NUMERICAL_FAILURE) {
        return claim;
      }
      earlierIterations += simplex.statistics().iterations();
      earlierDetails.put("seconds on a useless basis", (System.nanoTime() - began) * 1e-9);
    }
    if (crossed || cold) {
      loadColdStart(step);
    }
    return simplex.solve(StepSettings.of(step, true), monitor.after(earlierIterations));
  }

  /** Tells a monitor of the objective as the LP states it. */
  private Monitor stating(LinearProgram lp, Monitor monitor) {
    double sign = NumericProgram.minimised(lp, Rational.ONE).signum();
    double constant = constant(lp).doubleValue();
    int exponent = simplex.scaling().objectiveExponent();
    return new Monitor() {
      @Override
      public @Nullable Status stopReason(long iterations) {
        return monitor.stopReason(iterations);
      }

      @Override
      public void progressed(long iterations, double objective, double infeasibility) {
        double unscaled = sign * Math.scalb(objective, exponent) + constant;
        monitor.progressed(iterations, unscaled, infeasibility);
      }
    };
  }

  private Rational constant(LinearProgram lp) {
    return loaded == null
        ? NumericProgram.minimised(lp, field.toDecimal(offset))
        : lp.objectiveConstant();
  }

  /** The report of the solve that has just ended, with details of what went before it. */
  StepReport report(
      Step step, Status status, LinearProgram lp, double seconds, Map<String, Double> before) {
    Map<String, Double> details = new LinkedHashMap<>(before);
    details.putAll(earlierDetails);
    details.putAll(simplex.statistics().details());
    details.put("seconds in setting up", Math.max(0, seconds - timed(details)));
    S value = simplex.objective();
    Rational objective = null;
    if (field.isExact() || Double.isFinite(field.toDouble(value))) {
      objective = NumericProgram.minimised(lp, field.toDecimal(value)).add(constant(lp));
    }
    return new StepReport(
        step.name(),
        field.name(),
        status,
        earlierIterations + simplex.statistics().iterations(),
        seconds,
        objective,
        simplex.primalInfeasibility(),
        simplex.dualInfeasibility(),
        details);
  }

  private static double timed(Map<String, Double> details) {
    double sum = 0;
    for (Map.Entry<String, Double> detail : details.entrySet()) {
      sum += detail.getKey().startsWith("seconds") ? detail.getValue() : 0;
    }
    return sum;
  }

  /** The values of the variables after a solve, as decimals; if recalled, some are refined. */
  Rational[] values(boolean recalled) {
    return recalled ? lastValues.recall(simplex.values()) : Decimals.of(simplex.values());
  }

  /** The same for the duals. */
  Rational[] duals(boolean recalled) {
    return recalled ? lastDuals.recall(simplex.duals()) : Decimals.of(simplex.duals());
  }

  Recollection<S> lastValues() {
    return lastValues;
  }

  Recollection<S> lastDuals() {
    return lastDuals;
  }

  /** To be called before a recalled solution is changed by anything but refinement. */
  void forgetSolution() {
    lastValues.forget();
    lastDuals.forget();
  }
}
