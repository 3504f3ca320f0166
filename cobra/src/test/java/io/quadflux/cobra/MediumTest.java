package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MediumTest extends ReaderTestBase {
  private static final String CELL =
      """
      {"metabolites": [{"id": "a", "compartment": "e"}, {"id": "b", "compartment": "c"}],
       "reactions": [
        {"id": "EX_glc", "lower_bound": -5, "upper_bound": 9, "metabolites": {"a": -1}},
        {"id": "EX_o2", "lower_bound": 0, "upper_bound": 9, "metabolites": {"a": -1}},
        {"id": "other", "lower_bound": -5, "upper_bound": 9, "metabolites": {"a": -1}},
        {"id": "supply", "lower_bound": -5, "upper_bound": 9, "metabolites": {"a": 1}},
        {"id": "forced", "lower_bound": 2, "upper_bound": 9, "metabolites": {"a": -1}},
        {"id": "SK_a", "lower_bound": -5, "upper_bound": 9, "metabolites": {"a": -1}},
        {"id": "inner", "lower_bound": -5, "upper_bound": 9, "metabolites": {"b": -1}},
        {"id": "marked", "lower_bound": -5, "upper_bound": 9, "metabolites": {"b": -1},
         "annotation": {"sbo": "SBO:0000627"}},
        {"id": "carry", "lower_bound": -5, "upper_bound": 9, "metabolites": {"a": -1, "b": 1},
         "objective_coefficient": 1}]}
      """;

  private MetabolicModel cell() throws IOException {
    return read("cell.json", CELL);
  }

  private String bounds(Medium medium) throws IOException {
    LinearProgram lp = medium.applyTo(cell(), warnings::add).program();
    return IntStream.range(0, lp.columnCount())
        .mapToObj(j -> lp.columnLower(j) + ":" + lp.columnUpper(j))
        .collect(Collectors.joining(" "));
  }

  private Medium medium(String text, Charset charset) throws IOException {
    Path file = Files.write(folder.resolve("medium.csv"), text.getBytes(charset));
    return Medium.read(file, cell(), warnings::add);
  }

  @Test
  void aMarkedExchangeMayEndInABoundarySpecies() throws IOException {
    String sbml =
        """
        <sbml level="2" version="4"><model>
        <listOfSpecies>
        <species id="a" compartment="e"/><species id="b" compartment="c"/>
        <species id="out" compartment="c" boundaryCondition="true"/>
        </listOfSpecies>
        <listOfReactions>
        <reaction id="EX_a"><listOfReactants><speciesReference species="a"/></listOfReactants></reaction>
        <reaction id="marked" sboTerm="SBO:0000627">
        <listOfReactants><speciesReference species="b"/></listOfReactants>
        <listOfProducts><speciesReference species="out"/></listOfProducts>
        </reaction>
        </listOfReactions></model></sbml>
        """;
    MetabolicModel fed = Medium.of(Map.of("EX_a", 1.0)).applyTo(read("m.xml", sbml), warnings::add);
    assertEquals(0, fed.program().columnLower(1).signum());
  }

  @Test
  void closesTheUptakeOfEveryOtherExchange() throws IOException {
    assertEquals(
        "-2.5:9 null:9 0:9 -5:0 2:9 -5:9 -5:9 0:9 -5:9",
        bounds(Medium.of(Map.of("EX_glc", 2.5, "EX_o2", Double.POSITIVE_INFINITY))));
    assertEquals(List.of(), warnings);
    assertEquals(
        "0:9 0:9 0:9 -5:3 2:9 -5:9 -1:9 0:9 -5:9",
        bounds(Medium.of(Map.of("supply", 3.0, "inner", 1.0))));
    assertWarned("no exchange: inner");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exchange,uptake\nEX_glc,2.5\nEX_o2,1000\n",
        "EX_glc,2.5\r\nEX_o2,1e3",
        "sep=;\nid;flux\nEX_glc;2,5\nEX_o2;1.000\n;\n",
        "My medium, new\n\nid\tmax\t\n# sugar, 3\n EX_glc \t2,50\nEX_o2\t1 000,0\n",
        "\"EX_glc\",\"2,5\"\n\"EX_o2\",\"1000\"\nEX_o2,1000.0\n",
        "EX_glc   2.5\n  EX_o2 1,000\n",
        ",0\nEX_glc,2.5\nEX_o2,1000\n",
        ",id,flux\n0,EX_glc,2.5\n1,EX_o2,1000\n",
        "name,uptake,id,mass\n\"sugar,\nwhite\",2.5,EX_glc,180\nair,\"1,000\",EX_o2,32\n"
      })
  void readsTheSameHoweverSaved(String text) throws IOException {
    String clean = bounds(Medium.of(Map.of("EX_glc", 2.5, "EX_o2", 1000.0)));
    assertEquals(clean, bounds(medium(text, StandardCharsets.UTF_8)));
    assertEquals(clean, bounds(medium("\ufeff" + text, StandardCharsets.UTF_8)));
    assertEquals(clean, bounds(medium("\ufeff" + text, StandardCharsets.UTF_16LE)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EX_gcl,2/EX_o2,3           | 1 | nearest are EX_glc
          id,uptake//EX_glc,2/EX_O2,3 | 4 | nearest are EX_o2
          EX_glc,ten/EX_o2,3         | 1 | 'ten' is not a number
          EX_glc,2/EX_o2             | 2 | EX_o2 has no uptake
          EX_glc,-10                 | 1 | write 10 for EX_glc
          EX_glc,2/EX_glc,3          | 2 | another uptake
          EX_glc;2/EX_o2;1,000       | 2 | write 1000 or 1,0000
          EX_glc;2/EX_o2;1.000       | 2 | two ways
          EX_glc;1.2.3               | 1 | not a number
          EX_glc,2/EX_o2,3,5         | 2 | several numbers
          id,uptake/EX_glc,2,5       | 2 | several numbers
          id,uptake                  | 0 | no line has
          """)
  void refusesWithTheLineAndTheCause(String lines, int line, String cause) {
    InputException failure =
        assertThrows(
            InputException.class, () -> medium(lines.replace('/', '\n'), StandardCharsets.UTF_8));
    assertTrue(failure.reason().contains(cause), failure.getMessage());
    assertEquals(line, failure.line(), failure.getMessage());
  }
}
