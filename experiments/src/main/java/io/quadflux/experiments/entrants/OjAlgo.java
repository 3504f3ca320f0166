package io.quadflux.experiments.entrants;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** ojAlgo, as its users call it. Its presolve loses dual values, so only its point is checked. */
final class OjAlgo implements PeerSolver {
  private final Limits limits;

  OjAlgo(Limits limits) {
    this.limits = limits;
  }

  @Override
  public Claim solve(LinearProgram plain) {
    ExpressionsBasedModel model = model(plain);
    model.options.time_abort = limits.time().toMillis();
    model.options.time_suffice = model.options.time_abort;
    long start = System.nanoTime();
    Optimisation.Result result = model.minimise();
    double seconds = (System.nanoTime() - start) * 1e-9;
    if (result.getState().isOptimal()) {
      List<Rational> primal =
          IntStream.range(0, plain.columnCount())
              .mapToObj(j -> Rational.of(result.get(j)))
              .toList();
      return new Claim(Status.OPTIMAL, seconds, null, primal, null, null);
    }
    Status status =
        switch (result.getState()) {
          case INFEASIBLE -> Status.INFEASIBLE;
          case UNBOUNDED -> Status.UNBOUNDED;
          default -> Status.NUMERICAL_FAILURE;
        };
    return Claim.bare(seconds >= limits.seconds() ? Status.TIME_LIMIT : status, seconds);
  }

  private static ExpressionsBasedModel model(LinearProgram plain) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    List<Expression> rows = new ArrayList<>();
    for (int i = 0; i < plain.rowCount(); i++) {
      rows.add(
          model
              .addExpression(plain.rowName(i))
              .lower(decimal(plain.rowLower(i)))
              .upper(decimal(plain.rowUpper(i))));
    }
    for (int j = 0; j < plain.columnCount(); j++) {
      Variable column = model.addVariable(plain.columnName(j)).weight(decimal(plain.cost(j)));
      column.lower(decimal(plain.columnLower(j))).upper(decimal(plain.columnUpper(j)));
      for (int k = plain.columnStart(j); k < plain.columnStart(j + 1); k++) {
        rows.get(plain.entryRow(k)).set(column, decimal(plain.entryValue(k)));
      }
    }
    return model;
  }

  private static @Nullable BigDecimal decimal(@Nullable Rational value) {
    return value == null ? null : new BigDecimal(value.toString());
  }

  @Override
  public String version() {
    return "ojAlgo " + OjAlgoUtils.getVersion();
  }
}
