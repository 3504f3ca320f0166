package io.quadflux.experiments.entrants;

import io.quadflux.experiments.models.Model;
import io.quadflux.experiments.results.Answer;
import io.quadflux.experiments.results.Finding;
import io.quadflux.experiments.results.StepLine;
import io.quadflux.model.CheckReport;
import io.quadflux.model.Evidence;
import io.quadflux.model.Solution;
import io.quadflux.refine.Solver;
import java.util.List;
import java.util.Objects;

/** One of our strategies. Its claim is that of its last step, and its time includes the check. */
final class OwnEntrant implements Entrant {
  private final Solver solver;
  private final RunListener listener;

  OwnEntrant(Solver solver, RunListener listener) {
    this.solver = solver;
    this.listener = listener;
  }

  @Override
  public Answer solve(Model model) {
    if (!solver.strategy().takes(model.problem())) {
      return Answer.unsupported("it takes no " + model.kind() + " problem");
    }
    long start = System.nanoTime();
    Solution solution = solver.solve(model.problem());
    double seconds = (System.nanoTime() - start) * 1e-9;
    listener.answered();
    List<StepLine> steps = solution.steps().stream().map(StepLine::of).toList();
    StepLine last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    String claimed = last == null ? solution.status().label() : last.status();
    Evidence evidence = solution.evidence().orElse(null);
    CheckReport check = solution.check().orElse(null);
    return new Answer(
        claimed,
        solution.status().label(),
        evidence instanceof Evidence.Optimum optimum
            ? Answer.objectiveText(optimum.objective())
            : null,
        seconds,
        steps.stream().mapToLong(StepLine::iterations).sum(),
        evidence == null || check == null
            ? null
            : Finding.of(evidence, check.largestError(), solution.tolerance()),
        null,
        steps,
        solution.note().orElse(""));
  }

  @Override
  public String version() {
    return ("Quadflux " + Objects.toString(getClass().getPackage().getImplementationVersion(), ""))
        .strip();
  }
}
