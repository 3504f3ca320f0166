package io.quadflux.experiments;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.experiments.run.Shard;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A config and its journal as a user stored them. Neither may be edited to make this pass. */
class StoredFilesTest {
  private static final Path STORED = Path.of("src", "test", "resources", "format-1");

  @Test
  void everyRunOfFormatOneIsFoundAndJudged(@TempDir Path out) throws Exception {
    Path runs = Files.createDirectory(out.resolve("runs"));
    Files.copy(STORED.resolve("runs/all.jsonl"), runs.resolve("all.jsonl"));
    Experiment experiment =
        Experiment.open(STORED.resolve("config.yaml"), Optional.empty(), out, warning -> {});
    assertEquals(new Experiment.Tally(4, 4, 0), experiment.tally(Shard.WHOLE));
    experiment.report();
    assertEquals(
        4,
        Files.readAllLines(out.resolve("results.csv")).stream()
            .filter(line -> line.contains(",optimal,optimal,true,"))
            .count());
  }
}
