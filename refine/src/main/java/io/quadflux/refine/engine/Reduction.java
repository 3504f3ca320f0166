package io.quadflux.refine.engine;

import io.quadflux.arith.Field;
import io.quadflux.arith.Vector;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import io.quadflux.model.StepReport;
import io.quadflux.refine.Step;
import io.quadflux.simplex.Simplex;
import io.quadflux.simplex.control.Monitor;
import io.quadflux.simplex.presolve.Presolve;
import io.quadflux.simplex.program.BasisSnapshot;
import io.quadflux.simplex.program.Conversion;
import io.quadflux.simplex.program.NumericProgram;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The presolved LP, held in the arithmetic S, and the steps taken on it so far. */
final class Reduction<S> {
  private final LinearProgram lp;
  private final Field<S> field;
  private final Presolve<S> presolve;
  private final Map<String, Double> details = new LinkedHashMap<>();
  private @Nullable Engine<?> engine;
  private @Nullable Step lastStep;
  private Status claim = Status.NUMERICAL_FAILURE;

  Reduction(LinearProgram lp, Field<S> field) {
    long start = System.nanoTime();
    this.lp = lp;
    this.field = field;
    presolve = Presolve.of(NumericProgram.of(lp, field));
    NumericProgram<S> reduced = presolve.reduced();
    details.put("seconds in presolve", (System.nanoTime() - start) * 1e-9);
    details.put("rows after presolve", (double) reduced.rowCount());
    details.put("columns after presolve", (double) reduced.columnCount());
    details.put("entries after presolve", (double) (reduced.entryCount() - reduced.rowCount()));
  }

  /** Takes a step that began at the given reading of {@link System#nanoTime}. */
  StepReport step(Step step, Monitor monitor, long start) {
    BasisSnapshot basis = engine == null ? null : engine.simplex().basis();
    Engine<?> current = engineFor(step);
    engine = current;
    lastStep = step;
    claim = current.solve(step, basis, lp, monitor);
    StepReport report =
        current.report(step, claim, lp, (System.nanoTime() - start) * 1e-9, details);
    details.clear();
    return report;
  }

  private Engine<?> engineFor(Step step) {
    if (engine != null
        && lastStep != null
        && lastStep.arithmetic().name().equals(step.arithmetic().name())
        && lastStep.scaling() == step.scaling()) {
      return engine;
    }
    NumericProgram<S> reduced = presolve.reduced();
    return step.arithmetic().name().equals(field.name())
        ? new Engine<>(reduced, null, step)
        : new Engine<>(reduced.convert(step.arithmetic()), null, step);
  }

  /** The basis of the original LP that corresponds to the last step's. */
  BasisSnapshot originalBasis() {
    return engine == null
        ? BasisSnapshot.slack(lp.columnCount(), lp.rowCount())
        : originalBasis(engine.simplex());
  }

  private <T> BasisSnapshot originalBasis(Simplex<T> simplex) {
    BasisSnapshot basis = simplex.basis();
    Vector<S> values = Conversion.of(simplex.values(), field);
    if (claim == Status.INFEASIBLE && basis.conflict() != BasisSnapshot.NO_CONFLICT) {
      Vector<S> farkas = Conversion.of(simplex.leftSolve(simplex.farkasCosts()), field);
      return presolve.restoreConflict(basis, values, farkas);
    }
    return presolve.restore(basis, values, Conversion.of(simplex.duals(), field));
  }
}
