package io.quadflux.experiments;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.experiments.run.Shard;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A config and its journal as a user stored them. Neither may be edited to make this pass. */
class StoredFilesTest {
  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-1-file"})
  void everyRunOfFormatOneIsFoundAndJudged(String name, @TempDir Path out) throws Exception {
    Path stored = Path.of("src", "test", "resources", name);
    Path runs = Files.createDirectory(out.resolve("runs"));
    Files.copy(stored.resolve("runs/all.jsonl"), runs.resolve("all.jsonl"));
    Experiment experiment =
        Experiment.open(stored.resolve("config.yaml"), Optional.empty(), out, warning -> {});
    assertEquals(new Experiment.Tally(4, 4, 0), experiment.tally(Shard.WHOLE));
    experiment.report();
    assertEquals(
        4,
        Files.readAllLines(out.resolve("results.csv")).stream()
            .filter(line -> line.contains(",optimal,optimal,true,"))
            .count());
  }
}
