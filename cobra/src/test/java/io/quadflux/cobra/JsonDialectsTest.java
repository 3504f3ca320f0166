package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.refine.Solver;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What ECMpy and coralME add to COBRApy's JSON. */
class JsonDialectsTest extends ReaderTestBase {
  /** Growth costs 1/8 of the pool per unit. Its substrate comes by running "back" backward. */
  private static final String ECMPY =
      """
      {"metabolites": [{"id": "a"}], "reactions": [
        {"id": "back", "metabolites": {"a": -1}, "lower_bound": -10, "upper_bound": 10,
         "kcat_MW": ""},
        {"id": "grow", "metabolites": {"a": -1}, "lower_bound": 0, "upper_bound": 1000,
         "objective_coefficient": 1, "kcat_MW": 8}],
       "enzyme_constraint": {"average_saturation": 1, "lowerbound": 0, "upperbound": 0.5}}
      """;

  private static final String CORALME =
      """
      {"metabolites": [{"id": "a"}], "reactions": [
        {"id": "sum", "metabolites": {}, "reaction_type": {"SummaryVariable": {}},
         "lower_bound": "mu", "upper_bound": "k**2", "objective_coefficient": 1},
        {"id": "turn", "reaction_type": {"MetabolicReaction": {"keff": 65}},
         "metabolites": {"a": "-mu*k^cat/(keff\\\\_A-B(1) - k)"}, "lower_bound": 0, "upper_bound": 1}],
       "global_info": {"growth_key": "mu", "default_parameters":
         {"k": -3, "k^cat": 10.0, "keff\\\\_A": 7, "keff\\\\_A-B(1)": 2, "unused": null}}}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          : 8}            | : 8}                                  | 4
          : 8}            | : "3"}                                | 1.5
          "kcat_MW": ""   | "kcat_MW": 2                          | 4
          "lowerbound"    | "kcat_MW": {"grow": 4}, "lowerbound"  | 2
          : 8}            | : 0}                                  | 10
          """)
  void limitsForwardFluxesByTheEnzymePool(String from, String to, String optimum)
      throws IOException {
    assertOptimum(optimum, edit(ECMPY, from, to));
  }

  @Test
  void chargesAReversibleReactionWhenItRunsForward() throws IOException {
    String text = edit(ECMPY, "\"lower_bound\": 0", "\"lower_bound\": -1000");
    assertOptimum("4", text);
    assertEquals(List.of("back", "grow", "grow_forward"), read("m.json", text).reactions());
  }

  @Test
  void fillsAPoolOnlyAsFarAsTheBoundsAllow() throws IOException {
    String text = edit(ECMPY, "\"kcat_MW\": \"\"", "\"kcat_MW\": 80");
    text = edit(edit(text, "\"lowerbound\": 0", "\"lowerbound\": 0.5"), "ent\": 1", "ent\": -1");
    // back = -g leaves its forward flux at most 10 - g, and (10 - g) / 80 + g / 8 = 1/2.
    assertOptimum("-10/3", text);
  }

  @Test
  void saysWhatIsOddAboutThePool() throws IOException {
    read("m.json", edit(ECMPY, "\"lowerbound\"", "\"kcat_MW\": {\"gone\": 4}, \"lowerbound\""));
    assertWarned("differs from the reaction's own, for grow");
    assertWarned("limits nothing");
    assertRefused("m.json", edit(ECMPY, ": 8}", ": NaN}"), 4, "kcat_MW of grow");
    assertRefused("m.json", edit(ECMPY, "upperbound", "most"), 6, "no \"upperbound\"");
  }

  @Test
  void substitutesDefaultParametersWhateverTheirNames() throws IOException {
    LinearProgram program = read("m.json", CORALME).at(Rational.of(2)).program();
    assertEquals(Rational.of(-4), program.entryValue(0));
    assertEquals(Rational.of(9), program.columnUpper(0));
    assertEquals(List.of(), warnings);
    assertRefused("m.json", edit(CORALME, "k**2", "mu*unused"), 3, "'unused'");
    assertRefused("m.json", edit(CORALME, "k**2", "k2"), 3, "'k2' is neither");
  }

  @Test
  void refusesAFileWhoseStoichiometryIsToBeRebuilt() throws IOException {
    assertRefused("m.json", CORALME.replaceFirst("\"a\": \".*?\"", ""), 4, "load_json_me_model");
  }

  @Test
  void onlyWarnsOfAnEmptyReactionAmongFullOnes() throws IOException {
    String full =
        "{\"id\": \"f\", \"metabolites\": {\"a\": 1}, \"reaction_type\": {\"tRNA\": {}}},";
    String text = edit(CORALME, "SummaryVariable", "ComplexFormation");
    read("m.json", edit(text, "\"reactions\": [", "\"reactions\": [" + full));
    assertWarned("have no metabolites here: sum");
  }

  private void assertOptimum(String expected, String text) throws IOException {
    LinearProgram program = read("m.json", text).program();
    Networks.assertClose(Rational.parse(expected), Solver.create().solve(program).objective());
  }
}
