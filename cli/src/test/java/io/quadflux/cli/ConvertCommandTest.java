package io.quadflux.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.quadflux.model.Mps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"copy.mps", "COPY.MPS", "copy.mps.gz", "copy.mps.bz2", "copy.mps.xz", "copy.lp"})
  void theCopyIsTheSameProgram(String name) throws IOException {
    Path copy = folder.resolve(name);
    Run.of("convert", Run.EXAMPLE, copy, "--json").prints(0, "\"rows\":7,\"columns\":9");
    assertEquals(Mps.read(Run.EXAMPLE), Mps.read(copy));
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.lp", "model.mps.gz", "model.xml", "model.json.gz", "model.yml"})
  void theContentTellsTheFormat(String name) throws IOException {
    Path written = folder.resolve(name);
    Run.of("convert", Run.EXAMPLE, written).prints(0, "wrote");
    for (String other : List.of("download", "misnamed.mat", "misnamed.lp")) {
      Run.of("solve", Files.copy(written, folder.resolve(other))).prints(0, "objective 0.4");
    }
  }

  @Test
  void portableIsForMpsAndLp() throws IOException {
    Path copy = folder.resolve("copy.mps");
    Run.of("convert", Run.EXAMPLE, copy, "--portable").prints(0, "wrote");
    Run.of("solve", copy).prints(0, "objective -0.4");
    Run.of("convert", Run.EXAMPLE, folder.resolve("copy.xml"), "--portable").fails(2, ".lp");
  }

  @Test
  void integersNeedRelax() throws IOException {
    Path model = SmallModels.INTEGER.in(folder);
    Path copy = folder.resolve("copy.mps");
    Run.of("convert", model, copy).fails(1, "INTEGER.mps:10", "--relax");
    assertFalse(Files.exists(copy));
    Run.of("convert", model, copy, "--relax").prints(0, "1 nonzero");
  }

  @Test
  void anMeModelNeedsAGrowthRate() {
    Path model = Run.EXAMPLES.resolve("small-me.json");
    Path copy = folder.resolve("copy.mps");
    Run.of("convert", model, copy).fails(2, "--growth-rate", "quadflux growth");
    Run.of("convert", model, copy, "--growth-rate", "0.5").prints(0, "wrote");
  }

  @Test
  void badOutputsAreRefused() throws IOException {
    Path model = SmallModels.THIRD.in(folder);
    Path link = Files.createSymbolicLink(folder.resolve("link.mps"), model);
    Run.of("convert", model, link).fails(2, "would replace");
    Run.of("convert", model, folder.resolve("copy.txt")).fails(2, ".mps");
    Run.of("convert", model, folder.resolve("no/copy.mps")).fails(1, "folder does not exist");
  }
}
