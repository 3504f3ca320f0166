package io.quadflux.experiments.entrants;

import io.quadflux.experiments.results.Answer;
import io.quadflux.model.LinearProgram;
import java.io.IOException;

/** A solver, ready for one run. */
public interface Entrant {
  /** Solves from a cold start, and puts the answer to the exact check. */
  Answer solve(LinearProgram program) throws IOException, InterruptedException;

  /** The solver's name and version, as it gives them. */
  String version() throws IOException, InterruptedException;
}
