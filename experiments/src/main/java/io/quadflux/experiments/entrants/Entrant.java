package io.quadflux.experiments.entrants;

import io.quadflux.experiments.models.Model;
import io.quadflux.experiments.results.Answer;
import java.io.IOException;

/** A solver, ready for one run. */
public interface Entrant {
  /** Solves from a cold start, and puts the answer to the exact check. */
  Answer solve(Model model) throws IOException, InterruptedException;

  /** The solver's name and version, as it gives them. */
  String version() throws IOException, InterruptedException;
}
