package io.quadflux.experiments.entrants;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** QSopt_ex's esolver. Its solution file lists the nonzero values as fractions, in sections. */
final class QsoptEx implements PeerSolver {
  private static final Pattern VALUE = Pattern.compile("[CR](\\d+) = (\\S+)");

  private final PeerProcess process;

  QsoptEx(PeerProcess process) {
    this.process = process;
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Claim solve(LinearProgram plain) throws IOException, InterruptedException {
    PeerProcess.Exit exit =
        process.solve(plain, List.of("-O", PeerProcess.SOLUTION), List.of(PeerProcess.MODEL));
    if (!exit.inTime()) {
      return Claim.bare(Status.TIME_LIMIT, exit.seconds());
    }
    Path file = process.file(PeerProcess.SOLUTION);
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    return switch (lines.stream().findFirst().orElseThrow(exit::failure).strip()) {
      case "status = OPTIMAL" ->
          new Claim(
              Status.OPTIMAL,
              exit.seconds(),
              null,
              section(lines, "VARS:", plain.columnCount()),
              section(lines, "PI:", plain.rowCount()),
              null);
      case "status = INFEASIBLE" -> Claim.bare(Status.INFEASIBLE, exit.seconds());
      case "status = UNBOUNDED" -> Claim.bare(Status.UNBOUNDED, exit.seconds());
      default -> Claim.bare(Status.NUMERICAL_FAILURE, exit.seconds());
    };
  }

  private static List<Rational> section(List<String> lines, String title, int size) {
    List<Rational> values = new ArrayList<>(Collections.nCopies(size, Rational.ZERO));
    for (String line : lines.subList(lines.indexOf(title) + 1, lines.size())) {
      Matcher value = VALUE.matcher(line);
      if (!value.matches()) {
        break;
      }
      values.set(Integer.parseInt(value.group(1)), Rational.parse(value.group(2)));
    }
    return values;
  }

  @Override
  public String version() throws IOException, InterruptedException {
    return process.banner("-v");
  }
}
