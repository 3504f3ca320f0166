package io.quadflux.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadraticModelsTest {
  /** 3a + b − a² − ab − b², where a = b: the optimum is 4/3, at 2/3. */
  private static final String SBML =
      """
      <sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"
          xmlns:fbc="http://www.sbml.org/sbml/level3/version1/fbc/version3"><model id="hill">
      <listOfSpecies><species id="M_m" compartment="c"/></listOfSpecies>
      <listOfReactions>
      <reaction id="R_a" name="Uptake" reversible="false"><listOfProducts>
      <speciesReference species="M_m" stoichiometry="1"/></listOfProducts></reaction>
      <reaction id="R_b" reversible="false"><listOfReactants>
      <speciesReference species="M_m" stoichiometry="1"/></listOfReactants></reaction>
      </listOfReactions>
      <fbc:listOfObjectives fbc:activeObjective="o"><fbc:objective fbc:id="o" fbc:type="maximize">
      <fbc:listOfFluxObjectives>
      <fbc:fluxObjective fbc:reaction="R_a" fbc:coefficient="3" fbc:variableType="linear"/>
      <fbc:fluxObjective fbc:reaction="R_b" fbc:coefficient="1" fbc:variableType="linear"/>
      <fbc:fluxObjective fbc:reaction="R_a" fbc:coefficient="-1" fbc:variableType="quadratic"/>
      <fbc:fluxObjective fbc:reaction="R_b" fbc:coefficient="-1" fbc:variableType="quadratic"/>
      <fbc:fluxObjective fbc:reaction="R_b" fbc:reaction2="R_a" fbc:coefficient="-1"
          fbc:variableType="quadratic"/>
      </fbc:listOfFluxObjectives></fbc:objective></fbc:listOfObjectives>
      </model></sbml>
      """;

  @TempDir private Path folder;

  private Path hill() throws IOException {
    return Files.writeString(folder.resolve("hill.xml"), SBML);
  }

  private Path converted(String name) throws IOException {
    Path out = folder.resolve(name);
    Run.of("convert", hill(), out).prints(0);
    return out;
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.xml", "copy.mat", "copy.qps.gz", "copy.lp"})
  void oneProofHoldsInEveryFormatAndTheAnalysesRefuse(String name) throws IOException {
    Path proof =
        Files.writeString(
            folder.resolve("proof.json"),
            """
            {"status": "optimal", "objective": "4/3", "primal": {"a": "2/3", "b": "2/3"},
             "dual": {"m": "1"}}""");
    Path copy = converted(name);
    Run.of("verify", copy, proof, "--tolerance", "0", "--json").prints(0, "\"status\":\"optimal\"");
    Run.of("solve", copy).prints(0, "optimal: objective 1.333333333333333333");
    for (String analysis : new String[] {"fba", "fva", "knockout", "growth", "consistency"}) {
      Run run = Run.of(analysis, copy).prints(1);
      assertTrue(run.err().contains("has a quadratic objective"), run.toString());
    }
  }

  @Test
  void sbmlKeepsItsNamesAndGetsFbc3() throws IOException {
    String text = Files.readString(converted("copy.xml"));
    assertTrue(text.contains("fbc/version3") && text.contains("name=\"Uptake\""), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.json", "copy.yml"})
  void aFormatWithoutQRefusesIt(String name) throws IOException {
    Run run = Run.of("convert", hill(), folder.resolve(name)).prints(1);
    assertTrue(run.err().contains("cannot hold a quadratic objective"), run.toString());
    assertFalse(Files.exists(folder.resolve(name)));
  }

  @Test
  void aStationaryPointIsNoOptimumWithoutConvexity() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("cap.lp"),
            "Minimize\n - [ 2 x ^ 2 ] / 2\nSubject To\nBounds\n -1 <= x <= 2\nEnd\n");
    Path claim =
        Files.writeString(
            folder.resolve("claim.json"),
            "{\"status\": \"optimal\", \"objective\": \"-1\", \"primal\": {\"x\": \"-1\"}, \"dual\": {}}");
    for (String tolerance : new String[] {"0", "1e-20"}) {
      Run.of("verify", model, claim, "--json", "--tolerance", tolerance)
          .prints(0, "\"status\":\"locally_optimal\"", "\"claimed\":\"optimal\"");
    }
  }
}
