package io.quadflux.refine;

import io.quadflux.arith.Rational;
import io.quadflux.model.Problem;
import java.util.List;

/** A strategy that is nothing but its steps. */
record StepList(String name, Rational defaultTolerance, List<Step> steps) implements Strategy {
  StepList {
    if (steps.isEmpty()) {
      throw new IllegalArgumentException("strategy " + name + " has no steps");
    }
  }

  @Override
  public String description() {
    return "the steps " + steps;
  }

  @Override
  public boolean takes(Problem problem) {
    return true;
  }

  @Override
  public void solve(Run run) {
    steps.forEach(run::step);
    run.check();
  }
}
