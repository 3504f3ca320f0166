package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest extends ReaderTestBase {
  private static final String ODD = "<é & \"a__45__b\">";

  private final LinearProgram.Builder builder =
      LinearProgram.builder("toy")
          .column(ODD, Double.NEGATIVE_INFINITY, 1e30)
          .column("R_v")
          .minimize(Map.of(ODD, -2.5))
          .equalTo("glc[e]", Map.of(ODD, 1.2345678901234567e-40, "R_v", -1), 0);

  @ParameterizedTest
  @ValueSource(strings = {"m.json", "m.xml", "m.yml", "m.mat", "m.sbml.gz"})
  void readsBackWhatItWrote(String name) throws IOException {
    assertEquals(builder.build(), writeAndRead(builder.build(), name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.json", "m.xml", "m.yml", "m.mat"})
  void turnsOtherRowsAndTheConstantIntoReactions(String name) throws IOException {
    LinearProgram given =
        builder.build().toBuilder()
            .between("r", Map.of("R_v", 2), 1, 4)
            .objectiveConstant(7)
            .build();
    builder
        .column("slack_r", 1, 4)
        .column("objective_constant", 1, 1)
        .cost("objective_constant", 7);
    builder.equalTo("r", Map.of("R_v", 2, "slack_r", -1), 0);
    assertEquals(builder.build(), writeAndRead(given, name));
    assertWarned("added reactions");
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.xml", "m.mat"})
  void losesNoDigit(String name) throws IOException {
    LinearProgram third = builder.cost("R_v", Rational.of(1, 3)).build();
    Path old = Files.writeString(folder.resolve(name), "old");
    assertThrows(IOException.class, () -> writeAndRead(third, name));
    assertEquals("old", Files.readString(old));
    assertEquals(third, writeAndRead(third, "m.json"));
  }

  private LinearProgram writeAndRead(LinearProgram program, String name) throws IOException {
    ModelFiles.write(MetabolicModel.of(program), folder.resolve(name), warnings::add);
    return ModelFiles.read(folder.resolve(name)).program();
  }
}
