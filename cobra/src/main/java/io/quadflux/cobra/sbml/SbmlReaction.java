package io.quadflux.cobra.sbml;

import io.quadflux.cobra.genes.GeneRule;
import io.quadflux.cobra.network.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** A {@code reaction} element, whose references can be resolved only at the end of the file. */
final class SbmlReaction {
  /** A reactant or a product, and whether its element states a stoichiometry. */
  record Participant(String species, boolean isProduct, MathNode stoichiometry, boolean isStated) {}

  final int line;
  final String id;
  final String name;
  final Role role;
  final boolean reversible;
  final List<Participant> participants = new ArrayList<>();

  /** What the fbc package says; version 1 may give several bounds, which all hold. */
  final List<MathNode> lowers = new ArrayList<>();

  final List<MathNode> uppers = new ArrayList<>();

  /** What the kinetic law's parameters say, which counts where the fbc package is silent. */
  @Nullable MathNode legacyLower;

  @Nullable MathNode legacyUpper;
  @Nullable MathNode legacyCost;

  GeneRule association = GeneRule.NONE;

  /** The markup of the notes, if it may hold a gene rule. */
  String notes = "";

  int column;

  /** Reads the start tag. */
  SbmlReaction(XmlCursor xml) {
    line = xml.line();
    id = xml.required("id");
    name = xml.attribute("name", "");
    role = Role.ofOntologyTerm(xml.attribute("sboTerm"));
    reversible = xml.flag("reversible", true);
    String lower = xml.attribute("lowerFluxBound");
    if (lower != null) {
      lowers.add(MathNode.reference(line, lower));
    }
    String upper = xml.attribute("upperFluxBound");
    if (upper != null) {
      uppers.add(MathNode.reference(line, upper));
    }
  }

  void readParticipant(XmlCursor xml, boolean isProduct, Symbols symbols)
      throws XMLStreamException {
    int at = xml.line();
    String species = xml.required("species");
    String symbol = xml.attribute("id");
    MathNode stoichiometry = MathNode.number(at, xml.attribute("stoichiometry", "1"));
    boolean isStated = xml.attribute("stoichiometry") != null;
    while (xml.nextChild()) {
      if (xml.name().equals("stoichiometryMath")) {
        MathNode formula = MathNode.readHolder(xml);
        isStated |= formula != null;
        stoichiometry = formula == null ? stoichiometry : formula;
      } else {
        xml.skip();
      }
    }
    participants.add(
        new Participant(species, isProduct, symbols.overridable(symbol, stoichiometry), isStated));
  }

  void readKineticLaw(XmlCursor xml) throws XMLStreamException {
    while (xml.nextChild()) {
      if (xml.name().equals("listOfParameters") || xml.name().equals("listOfLocalParameters")) {
        while (xml.nextChild()) {
          readParameter(xml, xml.attribute("id", ""));
          readParameter(xml, xml.attribute("name", ""));
          xml.skip();
        }
      } else {
        xml.skip();
      }
    }
  }

  private void readParameter(XmlCursor xml, String label) {
    switch (label.toUpperCase(Locale.ROOT)) {
      case "LOWER_BOUND" -> legacyLower = MathNode.number(xml.line(), xml.required("value"));
      case "UPPER_BOUND" -> legacyUpper = MathNode.number(xml.line(), xml.required("value"));
      case "OBJECTIVE_COEFFICIENT" ->
          legacyCost = MathNode.number(xml.line(), xml.required("value"));
      default -> {}
    }
  }
}
