package io.quadflux.experiments.entrants;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Mps;
import io.quadflux.model.QuadraticProgram;
import io.quadflux.model.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** HiGHS. Its solution file has three parts: primal values, dual values and the basis. */
final class Highs implements PeerSolver {
  private static final Pattern STATUS = Pattern.compile("(?m)^Model +status *: (.+)");

  /** A line for each method that it has used. */
  private static final Pattern ITERATIONS = Pattern.compile("(?m)^[\\w ]+ iterations: (\\d+)");

  private static final Pattern PART = Pattern.compile("(?m)^# (?:Dual solution values|Basis)");
  private static final Pattern COLUMN = Pattern.compile("(?m)^C\\d+ (\\S+)");
  private static final Pattern ROW = Pattern.compile("(?m)^R\\d+ (\\S+)");

  private final PeerProcess process;
  private final List<String> choice;

  Highs(PeerProcess process, @Nullable Method method) {
    this.process = process;
    choice =
        method == null || method == Method.AUTO
            ? List.of()
            : List.of("--solver", method == Method.SIMPLEX ? "simplex" : "ipm");
  }

  @Override
  public Claim solve(LinearProgram plain) throws IOException, InterruptedException {
    Mps.write(plain, process.file(PeerProcess.MODEL));
    return run(plain, choice);
  }

  /** The choice of a method is one for LPs. */
  @Override
  public Optional<Claim> solveQuadratic(QuadraticProgram plain)
      throws IOException, InterruptedException {
    Mps.write(plain, process.file(PeerProcess.MODEL));
    return Optional.of(run(plain.linearPart(), List.of()));
  }

  private Claim run(LinearProgram plain, List<String> options)
      throws IOException, InterruptedException {
    PeerProcess.Exit exit =
        process.solve(options, List.of("--solution_file", PeerProcess.SOLUTION, PeerProcess.MODEL));
    if (!exit.inTime()) {
      return Claim.bare(Status.TIME_LIMIT, exit.seconds());
    }
    Status status =
        switch (exit.find(STATUS).orElseThrow(exit::failure).strip()) {
          case "Optimal" -> Status.OPTIMAL;
          case "Infeasible" -> Status.INFEASIBLE;
          case "Unbounded" -> Status.UNBOUNDED;
          case "Time limit reached" -> Status.TIME_LIMIT;
          case "Iteration limit reached" -> Status.ITERATION_LIMIT;
          default -> Status.NUMERICAL_FAILURE;
        };
    long iterations = words(ITERATIONS, exit.log()).stream().mapToLong(Long::parseLong).sum();
    if (status != Status.OPTIMAL) {
      return new Claim(status, exit.seconds(), iterations, null, null, null);
    }
    String[] parts = PART.split(Files.readString(process.file(PeerProcess.SOLUTION)) + "\n", -1);
    if (parts.length != 3) {
      throw new IOException("its solution file is not in the usual style");
    }
    List<Rational> primal = words(COLUMN, parts[0]).stream().map(Rational::parse).toList();
    List<Rational> dual = words(ROW, parts[1]).stream().map(Rational::parse).toList();
    return new Claim(
        status,
        exit.seconds(),
        iterations,
        primal.size() == plain.columnCount() ? primal : null,
        dual.size() == plain.rowCount() ? dual : null,
        basis(parts[2], plain));
  }

  /** There is none without crossover. */
  private static @Nullable Basis basis(String text, LinearProgram plain) {
    BasisStatus[] columns =
        words(COLUMN, text).stream().map(Highs::place).toArray(BasisStatus[]::new);
    BasisStatus[] rows = words(ROW, text).stream().map(Highs::place).toArray(BasisStatus[]::new);
    return columns.length == plain.columnCount() && rows.length == plain.rowCount()
        ? Basis.of(columns, rows)
        : null;
  }

  private static BasisStatus place(String code) {
    return switch (code) {
      case "1" -> BasisStatus.BASIC;
      case "2" -> BasisStatus.AT_UPPER;
      case "3" -> BasisStatus.FREE;
      default -> BasisStatus.AT_LOWER;
    };
  }

  private static List<String> words(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  @Override
  public String version() throws IOException, InterruptedException {
    return process.banner("--version");
  }
}
