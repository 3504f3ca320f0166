package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SbmlFilesTest extends ReaderTestBase {
  private static final String FBC2 =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <sbml level="3" xmlns:fbc="http://www.sbml.org/sbml/level3/version1/fbc/version2"
       xmlns:comp="urn:comp" comp:required="true"><model id="toy"><!--more-->
      <listOfSpecies><species id="M_a__45__b" name="é"/><species id="M_x" boundaryCondition="true"/>
      </listOfSpecies><listOfParameters><parameter id="zero" value="0"/>
      <parameter id="ten" value="10"/><parameter id="inf" value="INF"/></listOfParameters>
      <listOfReactions><reaction id="R_in" fbc:lowerFluxBound="zero" fbc:upperFluxBound="ten">
      <listOfReactants><speciesReference species="M_x"/></listOfReactants>
      <listOfProducts><speciesReference id="s" species="M_a__45__b" stoichiometry="0.1"/>
      </listOfProducts></reaction>
      <reaction id="R_out" fbc:lowerFluxBound="zero" fbc:upperFluxBound="inf">
      <listOfReactants><speciesReference species="M_a__45__b" stoichiometry="3"/></listOfReactants>
      <listOfProducts><speciesReference species="M_a__45__b" stoichiometry="2"/></listOfProducts>
      </reaction></listOfReactions><fbc:listOfObjectives fbc:activeObjective="second">
      <fbc:objective fbc:id="first" fbc:type="minimize"/>
      <fbc:objective fbc:id="second" fbc:type="maximize"><fbc:listOfFluxObjectives>
      <fbc:fluxObjective fbc:reaction="R_out" fbc:coefficient="1"/>
      </fbc:listOfFluxObjectives></fbc:objective></fbc:listOfObjectives></model></sbml>
      """;

  private static final String LEGACY =
      """
      <sbml level="2"><model id="toy">
      <listOfSpecies><species id="M_a__45__b"/><species id="M_x_b"/></listOfSpecies>
      <listOfReactions><reaction id="R_in">
      <listOfReactants><speciesReference species="M_x_b"/></listOfReactants>
      <listOfProducts><speciesReference species="M_a__45__b"><stoichiometryMath>
      <math><cn type="e-notation">1<sep/>-1</cn></math></stoichiometryMath></speciesReference>
      </listOfProducts><kineticLaw><listOfParameters><parameter id="LOWER_BOUND" value=" 0.0"/>
      <parameter id="UB_in" name="UPPER_BOUND" value="10"/></listOfParameters></kineticLaw></reaction>
      <reaction id="R_out" reversible="false">
      <listOfReactants><speciesReference species="M_a__45__b"/></listOfReactants><kineticLaw>
      <listOfParameters><parameter id="OBJECTIVE_COEFFICIENT" value="1"/></listOfParameters>
      </kineticLaw></reaction></listOfReactions></model></sbml>
      """;

  private static final LinearProgram EXPECTED =
      LinearProgram.builder("toy")
          .column("in", 0, 10)
          .column("out")
          .maximize(Map.of("out", 1))
          .equalTo("a-b", Map.of("in", 0.1, "out", -1), 0)
          .build();

  @Test
  void readsFbcVersion2() throws IOException {
    assertEquals(EXPECTED, read("m.xml", FBC2).program());
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsFbcVersion1WhereEveryBoundHolds() throws IOException {
    String bounds =
        """
        <fbc:listOfFluxBounds>
        <fbc:fluxBound fbc:reaction="R_in" fbc:operation="lessEqual" fbc:value="10"/>
        <fbc:fluxBound fbc:reaction="R_in" fbc:operation="lessEqual" fbc:value="INF"/>
        <fbc:fluxBound fbc:reaction="R_in" fbc:operation="greaterEqual" fbc:value="0"/>
        <fbc:fluxBound fbc:reaction="R_out" fbc:operation="equal" fbc:value="1"/>
        </fbc:listOfFluxBounds>
        """;
    String text = more(bounds).replaceAll("fbc:\\w+FluxBound=\"\\w+\"", "");
    assertEquals(
        EXPECTED.withColumnBounds(1, Rational.ONE, Rational.ONE), read("m.sbml", text).program());
  }

  @Test
  void readsKineticLawParameters() throws IOException {
    assertEquals(EXPECTED, read("m.xml", LEGACY).program());
    assertWarned("missing bounds");
  }

  @Test
  void balancesASpeciesEndingInBWhenTheFileHasFbc() throws IOException {
    String text = edit(edit(FBC2, " boundaryCondition=\"true\"", ""), "M_x", "M_x_b");
    assertEquals(List.of("a-b", "x_b"), read("m.xml", text).metabolites());
  }

  @ParameterizedTest
  @CsvSource({
    "b, blood, false, true",
    "b, '', true, true",
    "b, Boundary, true, true",
    "b, '', false, false",
    "C_b, Boundary, false, false",
    "e, Extra_organism, false, false",
    "c, cytosol, false, false"
  })
  void tellsABoundarySuffixFromARealCompartment(
      String place, String name, boolean hasExchange, boolean isReal) throws IOException {
    String compartments =
        "<listOfCompartments><compartment id='%s' name='%s'/></listOfCompartments><listOfSpecies>";
    String text = edit(LEGACY, "<listOfSpecies>", compartments.formatted(place, name));
    text = edit(text, "id=\"M_x_b\"", "id='M_x_b' compartment='" + place + "'");
    text = edit(text, "id=\"M_a__45__b\"", "id='M_a__45__b' compartment='c'");
    String exchange =
        """
        <reaction id="R_EX_x"><listOfProducts><speciesReference species="M_x_b"/></listOfProducts>
        </reaction></listOfReactions>
        """;
    MetabolicModel model =
        read("m.xml", hasExchange ? edit(text, "</listOfReactions>", exchange) : text);
    assertEquals(isReal ? List.of("a-b", "x_b") : List.of("a-b"), model.metabolites());
    assertEquals(isReal, warnings.stream().noneMatch(line -> line.contains("suffix _b")));
  }

  @Test
  void warnsOfABoundarySpeciesWithItsOwnExchange() throws IOException {
    String text = edit(FBC2, "id=\"s\" species=\"M_a__45__b\"", "species=\"M_x\"");
    assertEquals(1, read("m.xml", text).program().entryCount());
    assertWarned("its own exchange limits nothing: in");
  }

  @Test
  void warnsOfAMissingStoichiometryInLevel3UnlessItIsAssigned() throws IOException {
    String assigned =
        rule("assignmentRule", "<cn>0.1</cn>").replace("variable=\"ten", "variable=\"s");
    assertEquals(EXPECTED, read("m.xml", edit(assigned, "stoichiometry=\"0.1\"", "")).program());
    assertEquals(List.of(), warnings);
    String missing = edit(FBC2, "stoichiometry=\"0.1\"", "");
    assertEquals(Rational.ONE, read("m.xml", missing).program().entryValue(0));
    assertWarned("no default in level 3, is read as 1 in in");
  }

  @Test
  void appliesAssignmentsAndRules() throws IOException {
    String assignments =
        """
        <listOfInitialAssignments><initialAssignment symbol="s"><math>
        <apply><divide/><cn>1</cn><ci>ten</ci></apply></math></initialAssignment>
        <initialAssignment symbol="unused"><math><apply><sin/><cn>1</cn></apply></math>
        </initialAssignment></listOfInitialAssignments><listOfRules><assignmentRule variable="ten">
        <math><apply><plus/><cn>1</cn><cn type="rational">4<sep/>2</cn></apply></math>
        </assignmentRule></listOfRules>
        """;
    LinearProgram program = read("m.xml", more(assignments)).program();
    assertEquals(Rational.of(1, 3), program.entryValue(0));
    assertEquals(Rational.of(3), program.columnUpper(0));
  }

  @Test
  void readsTheSameHoweverSaved() throws IOException {
    assertReadsTheSameHoweverSaved("m.xml", FBC2);
    assertEquals(EXPECTED, read("m.xml", "\n  " + FBC2).program());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "0.1"              | "0,1"                            | 9  | not a number
          species="M_x"      | species="M_y"                    | 8  | M_y, which is not among
          Bound="ten"        | Bound="eleven"                   | 7  | eleven is not a parameter
          id="inf"           | id="ten"                         | 7  | declared twice
          reaction="R_out"   | reaction="R_x"                   | 17 | R_x is not among
          Objective="second" | Objective="third"                | 0  | activeObjective
          coefficient="1"    | variableType="cubic"             | 17 | not linear or quadratic
          coefficient="1"    | reaction2="R_out"                | 17 | variableType quadratic
          level="3"          | level="1"                        | 2  | level 1
          </model></sbml>    | ''                               | 19 | ends before
          </listOfSpecies>   | </list>                          | 5  | not valid XML
          <!--more-->        | <comp:listOfSubmodels/>          | 3  | listOfSubmodels
          """)
  void refusesByName(String from, String to, int line, String cause) throws IOException {
    assertRefused("m.xml", edit(FBC2, from, to), line, cause);
  }

  @Test
  void refusesWhatNoSingleLpCanHold() throws IOException {
    assertRefused("m.xml", rule("rateRule", "<cn>1</cn>"), 7, "changes over time");
    assertRefused("m.xml", rule("algebraicRule", "<cn>1</cn>"), 3, "algebraicRule");
    assertRefused("m.xml", rule("assignmentRule", "<ci>ten</ci>"), 3, "through itself");
    assertRefused("m.xml", rule("assignmentRule", "<apply><sin/><cn>1</cn></apply>"), 3, "<sin>");
    String list = "fbc:listOfUserDefinedConstraints>";
    String constraint = more("<" + list + "<fbc:userDefinedConstraint/></" + list);
    assertRefused("m.xml", constraint, 3, "userDefinedConstraint");
  }

  @Test
  void expandsNoEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "20");
    String type = "<!DOCTYPE sbml [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><sbml ";
    assertRefused(
        "m.xml", edit(rule("assignmentRule", "<cn>&e;</cn>"), "<sbml ", type), 3, "entity");
  }

  @Test
  void limitsNesting() throws IOException {
    assertRefused("m.xml", more("<notes>".repeat(100_000)), 3, "nests more than 500 deep");
    assertRefused("m.xml", more("<a>".repeat(100_000)), 0, "Depth");
  }

  private static String rule(String kind, String math) {
    String rule = "<" + kind + " variable=\"ten\"><math>" + math + "</math></" + kind + ">";
    return more("<listOfRules>" + rule + "</listOfRules>");
  }

  private static String more(String elements) {
    return edit(FBC2, "<!--more-->", elements);
  }

  @Test
  void countsTheBlankLinesBeforeABrokenDocument() throws IOException {
    assertRefused("m.xml", "\n\n<sbml level='2'>\n<model></wrong>\n</sbml>", 4, "not valid XML");
  }
}
