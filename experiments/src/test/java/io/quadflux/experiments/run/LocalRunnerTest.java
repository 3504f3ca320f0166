package io.quadflux.experiments.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.experiments.config.ConfigReader;
import io.quadflux.experiments.entrants.Limits;
import io.quadflux.experiments.results.Answer;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Mps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalRunnerTest {
  @Test
  void aCrashAHangOrAFullHeapCostsOneRow(@TempDir Path folder) throws Exception {
    for (String name : List.of("throws", "hangs", "swells", "behaves")) {
      Mps.write(
          LinearProgram.builder(name).column("x", 0, 2).maximize(Map.of("x", 1)).build(),
          folder.resolve(name + ".mps"));
    }
    Files.writeString(folder.resolve("broken.mps"), "no model");
    Path config =
        Files.writeString(
            folder.resolve("c.yaml"),
            """
        models: [throws.mps, hangs.mps, swells.mps, broken.mps, behaves.mps]
        entrants: misbehaving
        limits: {seconds: 2, megabytes: 64}
        warm-up: 0.001
        """);
    List<Answer> answers = new ArrayList<>();
    Plan plan = Plan.of(ConfigReader.read(config, Optional.empty(), warning -> {}));
    new LocalRunner().run(plan.cells(), (cell, result) -> answers.add(result.answer()));
    assertEquals(
        List.of("crashed", "hung", "out_of_memory", "unreadable", "optimal"),
        answers.stream().map(Answer::checked).toList());
    assertTrue(answers.get(0).note().contains("on purpose"));
    assertEquals("D", answers.get(1).steps().get(0).name());
    assertEquals("2", answers.get(4).objective());
  }

  @Test
  void aWorkerIsTunedAsItsRunnerWithinItsOwnLimit() {
    List<String> runners =
        List.of("-Xmx9g", "-Xmn256m", "-XX:+UseG1GC", "-XX:FreqInlineSize=9", "-agentlib:jdwp");
    List<String> small = JvmOptions.forWorker(runners, new Limits(1, 64, null));
    assertEquals(List.of("-XX:+UseG1GC", "-XX:FreqInlineSize=9", "-Xmx64m"), small.subList(0, 3));
    assertTrue(JvmOptions.forWorker(runners, new Limits(1, 4096, null)).contains("-Xmn256m"));
    assertTrue(
        JvmOptions.forWorker(List.of(), new Limits(1, 64, null)).contains("-XX:+UseSerialGC"));
  }
}
