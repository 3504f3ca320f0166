package io.quadflux.cli.solving;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.JsonLine;
import io.quadflux.cobra.Ray;
import io.quadflux.cobra.RoundingEffect;
import io.quadflux.model.Solution;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What an odd answer has to say for itself: lines for a person, and members for its JSON. */
record Explanation(List<String> lines, JsonLine.Members members) {
  /** Empty for an ordinary answer. May solve further LPs. */
  static Optional<Explanation> of(Solution solution, Solver solver, Vocabulary words) {
    Optional<Ray> ray = Ray.of(solution);
    if (ray.isPresent()) {
      return ray.map(r -> new Explanation(RayReport.lines(r, words), j -> RayReport.write(r, j)));
    }
    return RoundingEffect.find(solution, solver)
        .map(
            effect ->
                new Explanation(
                    RoundingReport.lines(effect, words),
                    json -> RoundingReport.write(effect, words, json)));
  }

  /** A report with this as its last paragraph. */
  String afterText(String report) {
    List<String> printable = lines.stream().map(Console::printable).toList();
    String newline = System.lineSeparator();
    return report + newline + newline + String.join(newline, printable);
  }

  /** A JSON object, which has members already, with these at its end. */
  String withinJson(String object) throws IOException {
    return object.substring(0, object.lastIndexOf('}')) + "," + JsonLine.of(members).substring(1);
  }
}
