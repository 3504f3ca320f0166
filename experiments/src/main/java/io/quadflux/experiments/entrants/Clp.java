package io.quadflux.experiments.entrants;

import io.quadflux.arith.Rational;
import io.quadflux.model.BasisFile;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** COIN-OR's Clp. Its binary solution file holds its doubles with every bit. */
final class Clp implements PeerSolver {
  private static final Pattern STATUS =
      Pattern.compile("(?m)^(\\w[\\w ]*) objective \\S+ - \\d+ iterations");
  private static final Pattern ITERATIONS = Pattern.compile(" - (\\d+) iterations");

  private final PeerProcess process;

  Clp(PeerProcess process) {
    this.process = process;
  }

  @Override
  public Claim solve(LinearProgram plain) throws IOException, InterruptedException {
    PeerProcess.Exit exit =
        process.solve(
            plain,
            List.of(PeerProcess.MODEL),
            List.of("-saveSolution", PeerProcess.SOLUTION, "-basisOut", PeerProcess.BASIS));
    if (!exit.inTime()) {
      return Claim.bare(Status.TIME_LIMIT, exit.seconds());
    }
    Status status =
        switch (exit.find(STATUS).orElseThrow(exit::failure)) {
          case "Optimal" -> Status.OPTIMAL;
          case "PrimalInfeasible" -> Status.INFEASIBLE;
          case "DualInfeasible" -> Status.UNBOUNDED;
          default -> Status.NUMERICAL_FAILURE;
        };
    if (status != Status.OPTIMAL) {
      return new Claim(status, exit.seconds(), exit.count(ITERATIONS), null, null, null);
    }
    // Two ints for the sizes, the objective, the rows' activities and duals, the columns' values.
    DoubleBuffer numbers =
        ByteBuffer.wrap(Files.readAllBytes(process.file(PeerProcess.SOLUTION)))
            .order(ByteOrder.nativeOrder())
            .asDoubleBuffer();
    int rows = plain.rowCount();
    return new Claim(
        status,
        exit.seconds(),
        exit.count(ITERATIONS),
        slice(numbers, 2 + 2 * rows, plain.columnCount()),
        slice(numbers, 2 + rows, rows),
        BasisFile.read(process.file(PeerProcess.BASIS), plain));
  }

  private static List<Rational> slice(DoubleBuffer numbers, int from, int count) {
    return IntStream.range(from, from + count)
        .mapToObj(k -> Rational.shortestDecimal(numbers.get(k)))
        .toList();
  }

  @Override
  public String version() throws IOException, InterruptedException {
    return process.banner("-quit");
  }
}
