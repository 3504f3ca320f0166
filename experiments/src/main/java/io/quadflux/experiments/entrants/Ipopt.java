package io.quadflux.experiments.entrants;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputFiles;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Status;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Ipopt's AMPL executable. Whatever the problem, it claims no more than a local optimum. */
final class Ipopt implements PeerSolver {
  /** It names its solution after the model, and so writes {@link PeerProcess#SOLUTION}. */
  private static final String MODEL = "solution.nl";

  private static final Pattern ITERATIONS = Pattern.compile("Number of Iterations\\.*: *(\\d+)");
  private static final Pattern OBJECTIVE = Pattern.compile("(?m)^Objective\\.*: +\\S+ +(\\S+)");
  private static final String RESULT = "objno 0 ";

  private final PeerProcess process;

  Ipopt(PeerProcess process) {
    this.process = process;
  }

  @Override
  public Claim solve(LinearProgram plain) throws IOException, InterruptedException {
    return solveQuadratic(QuadraticProgram.builder(plain).build()).orElseThrow();
  }

  @Override
  public Optional<Claim> solveQuadratic(QuadraticProgram plain)
      throws IOException, InterruptedException {
    Files.writeString(process.file(MODEL), NlText.of(plain));
    return Optional.of(run(plain.linearPart()));
  }

  /** Takes the text format only: a binary model gets a binary solution. */
  @Override
  public Optional<Claim> solveNonlinear(LinearProgram linearPart, Path file)
      throws IOException, InterruptedException {
    try (InputStream in = InputFiles.openBytes(file)) {
      if (in.read() == 'b') {
        return Optional.empty();
      }
    }
    try (BufferedReader in = new BufferedReader(InputFiles.openText(file))) {
      Files.writeString(
          process.file(MODEL), in.lines().collect(Collectors.joining("\n", "", "\n")));
    }
    return Optional.of(run(linearPart));
  }

  private Claim run(LinearProgram shape) throws IOException, InterruptedException {
    PeerProcess.Exit exit = process.solve(List.of(MODEL, "-AMPL"), List.of());
    if (!exit.inTime()) {
      return Claim.bare(Status.TIME_LIMIT, exit.seconds());
    }
    Path solution = process.file(PeerProcess.SOLUTION);
    if (!Files.exists(solution)) {
      throw exit.failure();
    }
    // The dual values, the primal values and the result's code follow each other.
    List<String> lines = Files.readAllLines(solution, ISO_8859_1);
    int end = (int) lines.stream().takeWhile(line -> !line.startsWith(RESULT)).count();
    if (end == lines.size()) {
      throw exit.failure();
    }
    Status status = status(Integer.parseInt(lines.get(end).substring(RESULT.length()).strip()));
    if (!status.isOptimum()) {
      return new Claim(status, exit.seconds(), exit.count(ITERATIONS), null, null, null);
    }
    int primal = end - shape.columnCount();
    // It prints the objective that it minimises.
    Rational objective = Rational.parse(exit.find(OBJECTIVE).orElseThrow(exit::failure));
    return new Claim(
        status,
        exit.seconds(),
        exit.count(ITERATIONS),
        numbers(lines.subList(primal, end)),
        numbers(lines.subList(primal - shape.rowCount(), primal)),
        null,
        PlainProgram.minimizing(shape, objective));
  }

  /** AMPL's codes go by hundreds. */
  private static Status status(int code) {
    return switch (code / 100) {
      case 0, 1 -> Status.LOCALLY_OPTIMAL;
      case 2 -> Status.LOCALLY_INFEASIBLE;
      case 3 -> Status.UNBOUNDED;
      case 4 -> Status.ITERATION_LIMIT;
      default -> Status.NUMERICAL_FAILURE;
    };
  }

  private static List<Rational> numbers(List<String> lines) {
    return lines.stream().map(line -> Rational.parse(line.strip())).toList();
  }

  @Override
  public String version() throws IOException, InterruptedException {
    return process.banner("--version");
  }
}
