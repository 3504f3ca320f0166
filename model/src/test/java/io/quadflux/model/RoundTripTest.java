package io.quadflux.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Rational;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Writing and then reading changes nothing. */
class RoundTripTest {
  private Path file;

  @BeforeProperty
  void createFile() throws IOException {
    file = Files.createTempFile("round-trip", ".txt");
  }

  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(file);
  }

  @Property(seed = "1", tries = 400)
  void program(@ForAll long seed, @ForAll boolean spaces) throws IOException {
    LinearProgram program = RandomPrograms.create(new Random(seed), spaces);
    Mps.write(program, file);
    assertEquals(program, Mps.read(file));
    assertEquals(program, program.toBuilder().build());
  }

  @Property(seed = "4", tries = 400)
  void programInLpFormat(@ForAll long seed) throws IOException {
    LinearProgram program = RandomPrograms.create(new Random(seed), RandomPrograms.LP_WORDS);
    LpFile.write(program, file);
    assertEquals(program, LpFile.read(file));
  }

  /** Whatever the names, they alone change, and a second trip changes nothing. */
  @Property(seed = "5", tries = 500)
  void oddNamesInLpFormat(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String row = RandomPrograms.oddName(random);
    String column = RandomPrograms.oddName(random);
    LpFile.write(RandomPrograms.named(row, column), file, warning -> {});
    LinearProgram read = LpFile.read(file);
    assertEquals(RandomPrograms.named(read.rowName(0), read.columnName(0)), read);
    LpFile.write(read, file);
    assertEquals(read, LpFile.read(file));
  }

  @Property(seed = "2", tries = 200)
  void basis(@ForAll long seed, @ForAll boolean spaces, @ForAll boolean longName)
      throws IOException {
    Random random = new Random(seed);
    LinearProgram.Builder builder = RandomPrograms.create(random, spaces).toBuilder();
    LinearProgram program = builder.column(longName ? "a long name, with spaces" : "last").build();
    BasisStatus[] columns = nonbasic(program.columns, random);
    BasisStatus[] rows = nonbasic(program.rows, random);
    for (int basics = 0; basics < rows.length; ) {
      int k = random.nextInt(columns.length + rows.length);
      BasisStatus[] side = k < columns.length ? columns : rows;
      int place = k < columns.length ? k : k - columns.length;
      basics += side[place] == BasisStatus.BASIC ? 0 : 1;
      side[place] = BasisStatus.BASIC;
    }
    BasisFile.write(file, program, Basis.of(columns, rows));
    assertEquals(Basis.of(columns, rows), BasisFile.read(file, program));
  }

  private static BasisStatus[] nonbasic(Axis axis, Random random) {
    BasisStatus[] statuses = new BasisStatus[axis.size()];
    Arrays.fill(statuses, BasisStatus.FREE);
    for (int k = 0; k < statuses.length; k++) {
      Rational upper = axis.upper(k);
      boolean distinct = upper != null && !upper.equals(axis.lower(k));
      if (distinct && (axis.lower(k) == null || random.nextBoolean())) {
        statuses[k] = BasisStatus.AT_UPPER;
      } else if (axis.lower(k) != null) {
        statuses[k] = BasisStatus.AT_LOWER;
      }
    }
    return statuses;
  }

  @Property(seed = "3", tries = 60)
  void solution(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    LinearProgram program = RandomPrograms.create(random, false);
    List<Rational> x = vector(program.columnCount(), random);
    List<Rational> y = vector(program.rowCount(), random);
    Evidence evidence =
        switch (random.nextInt(3)) {
          case 0 -> new Evidence.Optimum(RandomPrograms.number(random, false), x, y);
          case 1 -> new Evidence.Infeasibility(y);
          default -> new Evidence.Unboundedness(x, vector(x.size(), random));
        };
    // Random vectors hold only at a tolerance as large as their error.
    Rational tolerance = ExactCheck.of(program, evidence).largestError().round(3).scalb(1);
    Solution.Builder builder = Solution.builder(program).tolerance(tolerance).evidence(evidence);
    SolutionFile.write(builder.status(evidence.status()).build(), file);
    assertEquals(
        new SolutionFile.Claim(evidence.status(), Optional.of(evidence), Optional.of(tolerance)),
        SolutionFile.read(file, program));
  }

  private static List<Rational> vector(int length, Random random) {
    BigInteger denominator = new BigInteger(4000, random).add(BigInteger.ONE);
    List<Rational> values = new ArrayList<>();
    while (values.size() < length) {
      values.add(
          random.nextBoolean()
              ? RandomPrograms.number(random, false)
              : Rational.unreduced(new BigInteger(4000, random).negate(), denominator));
    }
    return values;
  }
}
