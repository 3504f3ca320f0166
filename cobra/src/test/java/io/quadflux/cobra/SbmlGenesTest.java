package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What SBML holds beside the LP: genes, compartments, notes and annotations. */
class SbmlGenesTest extends ReaderTestBase {
  private static final String MODEL =
      """
      <sbml level="2" xmlns:fbc="urn:fbc" xmlns:s="urn:sbml"><model id="toy"><!--model-->
      <listOfCompartments><compartment id="c" name="cytosol"/></listOfCompartments>
      <listOfSpecies><species id="M_a" compartment="c"/></listOfSpecies><listOfReactions>
      <reaction id="R_v"><!--reaction-->
      <listOfProducts><speciesReference species="M_a"/></listOfProducts></reaction>
      </listOfReactions></model></sbml>
      """;

  private static final String PRODUCTS =
      """
      <fbc:listOfGeneProducts><fbc:geneProduct fbc:id="G_b__45__1" fbc:name="thrA"/>
      <fbc:geneProduct fbc:id="G_26__SBML_DOT__1"/></fbc:listOfGeneProducts>
      """;

  private MetabolicModel readWith(String inModel, String inReaction) throws IOException {
    return read("m.xml", with(inModel, inReaction));
  }

  private static String with(String inModel, String inReaction) {
    return edit(edit(MODEL, "<!--model-->", inModel), "<!--reaction-->", inReaction);
  }

  @Test
  void readsTheElementsOfFbc2BeforeAnyNotes() throws IOException {
    String rule =
        """
        <notes><p>GENE_ASSOCIATION: old</p></notes><fbc:geneProductAssociation><fbc:or>
        <fbc:geneProductRef fbc:geneProduct="G_x"/><fbc:and><notes/>
        <fbc:geneProductRef fbc:geneProduct="G_b__45__1"/>
        <fbc:geneProductRef fbc:geneProduct="G_26__SBML_DOT__1"/>
        </fbc:and></fbc:or></fbc:geneProductAssociation>
        """;
    MetabolicModel model = readWith(PRODUCTS, rule);
    assertEquals("x or (b-1 and 26.1)", model.geneRule("v"));
    assertEquals(List.of("b-1", "26.1", "x"), model.genes());
    assertEquals("thrA", model.network().genes().names().get("b-1"));
    assertEquals(Map.of("c", "cytosol"), model.compartments());
    assertEquals("c", model.compartmentOf("a"));
    assertEquals("", readWith(PRODUCTS, "<notes>GENE_ASSOCIATION: old</notes>").geneRule("v"));
  }

  @Test
  void readsTheAnnotationOfFbc1() throws IOException {
    String annotation =
        """
        <annotation><p>&nbsp;<f:listOfGeneAssociations><f:geneAssociation f:reaction="R_v"><f:and>
        <f:gene f:reference="a"/><f:gene reference="b"/></f:and></f:geneAssociation>
        </f:listOfGeneAssociations></annotation>
        """;
    assertEquals("a and b", readWith(annotation, "").geneRule("v"));
    assertEquals("", readWith(edit(annotation, "</f:and>", ""), "").geneRule("v"));
    assertWarned("gene rules are missing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<html:p>GENE_ASSOCIATION: (G_a and b)</html:p><html:p>SUBSYSTEM: x</html:p>",
        "<body><p>EC: 1</p><p>GENE ASSOCIATION:a\n  &amp;&amp;&nbsp;b</p></body>",
        "<!-- GENE_ASSOCIATION: c --><![CDATA[gene_association: a & b]]>",
        "GENE_ASSOCIATION: a AND b\nSUBSYSTEM: x"
      })
  void readsARuleInTheNotes(String notes) throws IOException {
    assertEquals("a and b", readWith("", "<notes>" + notes + "</notes>").geneRule("v"));
  }

  @Test
  void readsTheLpBesideAFlawedRule() throws IOException {
    MetabolicModel model = readWith("", "<notes>GENE_ASSOCIATION: (a or</notes>");
    assertEquals(read("m.xml", MODEL).program(), model.program());
    assertEquals(List.of(0), model.network().genes().flawedColumns());
    assertWarned("unreadable gene rules of v (it ends too early)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<notes><html:p>undeclared</html:p></notes>",
        "<notes>&alpha; &nbsp; R&D, pH < 7, \u0001 &#0; ]]></notes>",
        "<notes xml:lang='en'><p>one<br>two<P class=x a='1' a='2'></b></notes >",
        "<s:notes><notes>inner</notes><notes/><!-- </notes> --><![CDATA[</notes>]]></s:notes>",
        "<annotation><rdf:RDF><rdf:li rdf:resource='a?b&c'>association\u0002</annotation>",
        "<!-- <notes> --><annotation/>"
      })
  void ignoresFlawsInRemarks(String remark) throws IOException {
    assertEquals(read("m.xml", MODEL).program(), readWith(remark, remark).program());
  }

  @Test
  void findsRemarksAcrossItsBuffers() throws IOException {
    for (int length = 65_420; length < 65_480; length += 3) {
      String remark = " ".repeat(length) + "<notes>&</notes><notes>" + "<p>".repeat(21_835);
      assertEquals(List.of("v"), readWith(remark + "</notes>", "").reactions());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <notes>~&~</notes><listOfRules><algebraicRule/>      | 3 | algebraicRule
          ~<notes>~<p>~                                        | 2 | <notes> is never closed
          <annotation><a:fluxBalance>&nbsp;</annotation>       | 1 | fluxBalance
          <notes/><listOfSpecies><species id="a&b"/>           | 1 | not valid XML
          """)
  void stillRefusesWhatMatters(String text, int line, String cause) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertRefused("m.xml", with(text, "").replaceAll("[~\n]", lineEnd), line, cause);
    }
  }
}
