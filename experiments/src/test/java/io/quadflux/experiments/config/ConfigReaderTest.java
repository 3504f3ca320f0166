package io.quadflux.experiments.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.experiments.entrants.EntrantSpec;
import io.quadflux.experiments.entrants.StepOptions;
import io.quadflux.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigReaderTest {
  @TempDir Path folder;

  private Config read(String text) throws IOException {
    return ConfigReader.read(
        Files.writeString(folder.resolve("c.yaml"), text), Optional.empty(), warning -> {});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      entrants: dqq; repets: 2 | c.yaml:3: unknown key 'repets'; did you mean 'repeats'?
      entrants: [dq] | c.yaml:2: entrants: unknown name 'dq'; did you mean 'dqq'?
      entrants:;- steps:;  - {arithmetic: double, scael: no} | c.yaml:4: unknown key 'scael'; did you mean 'scale'?
      entrants:;- steps:;  - {arithmetic: double, lu-factor-tolerance: 0.5} | c.yaml:4: lu-factor-tolerance: the LU
      entrants: {strategy: dqq, quad: quat} | c.yaml:2: quad: no arithmetic is named 'quat'
      entrants: {peer: clp, quad: double} | c.yaml:2: quad: this does not go with 'peer'
      entrants: {peer: clp, algorithm: interior} | c.yaml:2: algorithm: this does not go with 'clp'
      entrants: {strategy: dqq, algorithm: inferior} | did you mean 'interior'?
      entrants: [dqq, dqq] | two are named 'dqq'
      entrants: dqq; entrants: drr | c.yaml:3: 'entrants' is given twice
      entrants: dqq; repeats: 1.5 | c.yaml:3: repeats: expected a whole number
      entrants: dqq; format: 2 | needs a later Quadflux
      entrants: [dqq | this is not YAML
      entrants: &self [*self] | entrants: expected keys with values
      repeats: 1 | 'entrants' is missing
      """)
  void aFaultIsNamedWithItsLine(String lines, String message) {
    String text = "models: {generate: degenerate}\n" + lines.replaceAll(";( (?! ))?", "\n");
    String said = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(said.contains(message), said);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "models:\n\t- generate: multiscale\n\t\tseed: [1, 2]",
        "models:\n  - generate: multiscale\n\tseed: [1, 2]",
        "models:\r\n-\tgenerate: multiscale\r\n\tseed: [1, 2]",
        "models:\n\tgenerate:\tmultiscale\t# a remark\n\t\n\tseed: [1,\t2]"
      })
  void tabsReadAsSpaces(String models) throws IOException {
    assertEquals(
        List.of("multiscale seed=1", "multiscale seed=2"),
        read(models + "\nentrants: dqq").pairings().stream()
            .map(pairing -> pairing.model().name())
            .toList());
  }

  @Test
  void aTableMayKnowAStatusAndNoObjective() throws IOException {
    Path table =
        Files.writeString(folder.resolve("r.csv"), "path,status,objective\na.mps,optimal,\n");
    assertEquals(
        List.of(new Reference("optimal", null, 0, "table")),
        List.copyOf(ReferenceTable.read(table).values()));
  }

  @Test
  void tabsWithTwoReadingsAreRefused() {
    String text = "models: {generate: degenerate}\nentrants:\n  - dqq\n\t- zoom";
    String said = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(said.contains("c.yaml:4: ") && said.contains("TAB"), said);
  }

  @Test
  void everyListIsSwept() throws IOException {
    Config config =
        read(
            """
        Models: {generate: multiscale, seed: [1, 2], lift: [no, 8]}
        entrants:
          - {strategy: dqq, quad: [binary128, "apfloat:40"]}
          - name: mine
            steps:
              - {name: D, arithmetic: double, LU_factor_tolerance: [1.9, 10]}
        """);
    assertEquals(
        List.of(
            "dqq quad=binary128",
            "dqq quad=apfloat:40",
            "mine D.lu-factor-tolerance=1.9",
            "mine D.lu-factor-tolerance=10"),
        config.entrants().stream().map(EntrantSpec::name).toList());
    assertEquals(
        List.of(
            "multiscale seed=1",
            "multiscale seed=1 lift=8",
            "multiscale seed=2",
            "multiscale seed=2 lift=8"),
        config.pairings().stream().map(pairing -> pairing.model().name()).toList());
    assertEquals(1.9, StepOptions.step(config.entrants().get(2).steps().get(0)).factorTolerance());
  }

  @Test
  void globsFindFilesAndTheirReferences() throws IOException {
    Path set = Files.createDirectory(folder.resolve("set"));
    for (String name : List.of("b.mps", "a.mps", "c.txt")) {
      Files.createFile(set.resolve(name));
    }
    Files.writeString(
        folder.resolve("known.tsv"),
        "path\tstatus\tobjective\nset/a.mps\toptimal\t0.33333333333333333333\n");
    List<Config.Pairing> pairings =
        read("{models: set/*.mps, entrants: dqq, references: known.tsv}").pairings();
    assertEquals(List.of("a", "b"), pairings.stream().map(each -> each.model().name()).toList());
    assertEquals("set", pairings.get(0).model().group());
    assertEquals(19, pairings.get(0).reference().digits());
    assertNull(pairings.get(1).reference());
    assertThrows(InputException.class, () -> read("{models: set/*.lp, entrants: dqq}"));
  }
}
