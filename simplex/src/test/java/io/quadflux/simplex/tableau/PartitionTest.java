package io.quadflux.simplex.tableau;

import static io.quadflux.simplex.fixture.Setups.INF;
import static io.quadflux.simplex.fixture.Setups.tableau;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.quadflux.arith.doubles.DoubleField;
import io.quadflux.model.BasisStatus;
import io.quadflux.model.LinearProgram;
import io.quadflux.simplex.program.BasisSnapshot;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartitionTest {
  private static final LinearProgram LP =
      LinearProgram.builder("kinds")
          .column("boxed", -5, 2)
          .column("floor", 3, INF)
          .column("ceiling", -INF, 4)
          .column("free", -INF, INF)
          .column("fixed", 1, 1)
          .atMost("row", Map.of("boxed", 1, "floor", 1), 9)
          .build();

  private final Partition partition = tableau(LP, DoubleField.INSTANCE).partition;

  @ParameterizedTest
  @CsvSource({
    "0, FREE, AT_UPPER, -1",
    "0, AT_LOWER, AT_LOWER, 1",
    "1, AT_UPPER, AT_LOWER, 1",
    "1, FREE, AT_LOWER, 1",
    "2, AT_LOWER, AT_UPPER, -1",
    "3, AT_UPPER, FREE, 2",
    "4, AT_LOWER, AT_LOWER, 0"
  })
  void aVariableRestsAsWishedWhereItsBoundsAllow(
      int j, BasisStatus wish, BasisStatus status, byte direction) {
    partition.rest(j, wish);
    assertEquals(status, partition.status(j));
    assertEquals(direction, partition.directions()[j]);
  }

  @Test
  void anExchangeSwapsSlotAndStatus() {
    partition.exchange(1, 0, true);
    assertEquals(
        List.of(1, 0, Partition.NONE),
        List.of(partition.basic(0), partition.slot(1), partition.slot(5)));
    assertEquals(BasisStatus.BASIC, partition.status(1));
    assertEquals(BasisStatus.AT_UPPER, partition.status(5));
    assertArrayEquals(new byte[] {-1, 0, -1, Partition.EITHER, 0, -1}, partition.directions());
    assertArrayEquals(
        new int[] {0, 2, 3, 5}, IntStream.range(0, 6).filter(partition::isPriced).toArray());
    assertFalse(partition.hasBasicsOf(BasisSnapshot.slack(5, 1)));
  }
}
