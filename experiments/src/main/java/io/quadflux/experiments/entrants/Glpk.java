package io.quadflux.experiments.entrants;

import io.quadflux.arith.Rational;
import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GLPK's glpsol. It prints 15 digits, also when {@code --exact} has found more. */
final class Glpk implements PeerSolver {
  /** The primal and the dual status: f for feasible, n for "there is no feasible solution". */
  private static final Pattern STATUS = Pattern.compile("(?m)^s bas \\d+ \\d+ (. .)");

  private static final Pattern ITERATIONS = Pattern.compile("(?m)^[ *#] *(\\d+): +(?:obj|inf)");
  private static final Pattern VALUE = Pattern.compile("(?m)^([ij]) (\\d+) (.) (\\S+) (\\S+)");

  private final PeerProcess process;

  Glpk(PeerProcess process) {
    this.process = process;
  }

  @Override
  public Claim solve(LinearProgram plain) throws IOException, InterruptedException {
    PeerProcess.Exit exit =
        process.solve(
            plain, List.of("--freemps", PeerProcess.MODEL), List.of("-w", PeerProcess.SOLUTION));
    if (!exit.inTime()) {
      return Claim.bare(Status.TIME_LIMIT, exit.seconds());
    }
    if (!Files.exists(process.file(PeerProcess.SOLUTION))) {
      throw exit.failure();
    }
    String text = Files.readString(process.file(PeerProcess.SOLUTION));
    Matcher statuses = STATUS.matcher(text);
    if (!statuses.find() || !statuses.group(1).equals("f f")) {
      return new Claim(
          otherStatus(exit.log()), exit.seconds(), exit.count(ITERATIONS), null, null, null);
    }
    List<Rational> primal = new ArrayList<>();
    List<Rational> dual = new ArrayList<>();
    BasisStatus[] columns = new BasisStatus[plain.columnCount()];
    BasisStatus[] rows = new BasisStatus[plain.rowCount()];
    for (Matcher line = VALUE.matcher(text); line.find(); ) {
      boolean row = line.group(1).equals("i");
      (row ? rows : columns)[Integer.parseInt(line.group(2)) - 1] = place(line.group(3));
      (row ? dual : primal).add(Rational.parse(line.group(row ? 5 : 4)));
    }
    return new Claim(
        Status.OPTIMAL,
        exit.seconds(),
        exit.count(ITERATIONS),
        primal,
        dual,
        Basis.of(columns, rows));
  }

  /** After presolve the solution file says "undefined", and only the log tells why. */
  private static Status otherStatus(String log) {
    if (log.contains("NO PRIMAL FEASIBLE") || log.contains("HAS NO FEASIBLE")) {
      return Status.INFEASIBLE;
    }
    return log.contains("UNBOUNDED") || log.contains("NO DUAL FEASIBLE")
        ? Status.UNBOUNDED
        : Status.NUMERICAL_FAILURE;
  }

  private static BasisStatus place(String letter) {
    return switch (letter) {
      case "b" -> BasisStatus.BASIC;
      case "u" -> BasisStatus.AT_UPPER;
      case "f" -> BasisStatus.FREE;
      default -> BasisStatus.AT_LOWER;
    };
  }

  @Override
  public String version() throws IOException, InterruptedException {
    return process.banner("--version");
  }
}
