package io.quadflux.cobra.sbml;

import com.ctc.wstx.exc.WstxEOFException;
import io.quadflux.cobra.genes.GeneRule;
import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.NetworkBuilder;
import io.quadflux.cobra.network.Senses;
import io.quadflux.model.Sense;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;

/** Streams SBML of levels 2 and 3, with or without the fbc package, into an {@link SbmlModel}. */
public final class SbmlReader {
  private static final Pattern FLUX_BALANCE = Pattern.compile("<([\\w.-]++:)?fluxBalance[\\s/>]");

  private final XmlCursor xml;
  private final SbmlModel model = new SbmlModel();
  private List<String> requiredPackages = List.of();

  private SbmlReader(XmlCursor xml) {
    this.xml = xml;
  }

  /** Adds the model in a text to a builder, or throws {@link FormatException}. */
  public static void read(Reader text, NetworkBuilder network) throws IOException {
    int skippedLines = 0;
    try {
      XmlCursor cursor = XmlCursor.ofDocument(new Remarks(text, SbmlReader::matters));
      skippedLines = cursor.skippedLines();
      SbmlReader reader = new SbmlReader(cursor);
      reader.readDocument();
      reader.model.addTo(network);
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      throw explain(e, skippedLines);
    }
  }

  private static boolean matters(String remark) {
    return SbmlGenes.isIn(remark) || remark.contains("fluxBalance");
  }

  private static FormatException explain(XMLStreamException e, int skippedLines) {
    Location location = e.getLocation();
    String said = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    return new FormatException(
        location == null
            ? FormatException.NO_LINE
            : skippedLines + Math.max(0, location.getLineNumber()),
        e instanceof WstxEOFException
            ? "the file ends before the model does"
            : "not valid XML: " + said);
  }

  private void readDocument() throws XMLStreamException {
    xml.nextChild();
    if (!xml.name().equals("sbml")) {
      throw xml.problem("the root element is <" + xml.name() + ">, not <sbml>");
    }
    if (xml.attribute("level", "").equals("1")) {
      throw xml.problem("SBML level 1 is not supported; convert the file to level 2 or 3");
    }
    model.hasDefaultStoichiometry = !xml.attribute("level", "").equals("3");
    requiredPackages = xml.requiredPackages();
    int models = 0;
    while (xml.nextChild()) {
      if (xml.name().equals("model")) {
        models++;
        readModel();
      } else {
        skipUnlessRequired();
      }
    }
    xml.nextChild();
    if (models != 1) {
      throw new FormatException("the file has " + models + " <model> elements, not one");
    }
  }

  private void readModel() throws XMLStreamException {
    model.id = xml.attribute("id", "");
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "listOfCompartments" -> readCompartments();
        case "listOfGeneProducts" -> model.genes.readProducts(xml);
        case "listOfSpecies" -> xml.forEach("species", this::readSpecies);
        case "listOfParameters" -> xml.forEach("parameter", this::readParameter);
        case "listOfReactions" -> xml.forEach("reaction", this::readReaction);
        case "listOfFluxBounds" -> xml.forEach("fluxBound", this::readFluxBound);
        case "listOfObjectives" -> {
          model.activeObjective = xml.attribute("activeObjective");
          xml.forEach("objective", this::readObjective);
        }
        case "listOfInitialAssignments" ->
            xml.forEach("initialAssignment", () -> readAssignment("symbol"));
        case "listOfRules", "listOfEvents" -> readChanges();
        case "listOfConstraints" -> xml.forEach("constraint", this::refuse);
        case "listOfUserDefinedConstraints" -> xml.forEach("userDefinedConstraint", this::refuse);
        case "annotation" -> readModelAnnotation();
        default -> skipUnlessRequired();
      }
    }
  }

  private void refuse() {
    throw xml.problem("<" + xml.name() + "> may change the LP and is not supported");
  }

  /** A package that is declared as required changes what the model means; ports alone do not. */
  private void skipUnlessRequired() throws XMLStreamException {
    if (requiredPackages.contains(xml.namespace())
        && !xml.namespace().contains("/fbc/")
        && !xml.name().equals("listOfPorts")) {
      throw xml.problem("<" + xml.name() + "> of " + xml.namespace() + " is not supported");
    }
    xml.skip();
  }

  /** Before the fbc package, some tools kept bounds and objectives in the model's annotation. */
  private void readModelAnnotation() throws XMLStreamException {
    String markup = xml.markup();
    model.genes.readAnnotation(markup);
    if (FLUX_BALANCE.matcher(markup).find()) {
      throw xml.problem("a <fluxBalance> annotation is not supported; save the model with fbc");
    }
  }

  private void readCompartments() throws XMLStreamException {
    while (xml.nextChild()) {
      if (xml.name().equals("compartment")) {
        model.compartments.putIfAbsent(compartment("id"), xml.attribute("name", ""));
      }
      xml.skip();
    }
  }

  private String compartment(String attribute) {
    return SbmlIds.decode(xml.attribute(attribute, ""), SbmlIds.COMPARTMENT);
  }

  private void readSpecies() throws XMLStreamException {
    model.species.add(
        new SbmlModel.Species(
            xml.required("id"),
            xml.attribute("name", ""),
            compartment("compartment"),
            xml.flag("boundaryCondition", false)));
    xml.skip();
  }

  private void readParameter() throws XMLStreamException {
    String id = xml.required("id");
    String value = xml.attribute("value");
    if (value != null) {
      model.symbols.declare(id, MathNode.number(xml.line(), value));
    }
    xml.skip();
  }

  private void readAssignment(String target) throws XMLStreamException {
    String id = xml.required(target);
    MathNode formula = MathNode.readHolder(xml);
    if (formula != null) {
      model.symbols.assign(id, formula);
    }
  }

  /** Reads the rules and event assignments at any depth below the cursor. */
  private void readChanges() throws XMLStreamException {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "assignmentRule" -> readAssignment("variable");
        case "algebraicRule" -> refuse();
        case "rateRule", "eventAssignment" -> {
          model.symbols.changes(xml.required("variable"), xml.name());
          xml.skip();
        }
        case "event", "listOfEventAssignments" -> readChanges();
        default -> xml.skip();
      }
    }
  }

  private void readReaction() throws XMLStreamException {
    SbmlReaction reaction = new SbmlReaction(xml);
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "listOfReactants", "listOfProducts" -> {
          boolean isProduct = xml.name().equals("listOfProducts");
          xml.forEach(
              "speciesReference", () -> reaction.readParticipant(xml, isProduct, model.symbols));
        }
        case "geneProductAssociation" ->
            reaction.association = SbmlGenes.readAssociation(xml, GeneRule.Operator.OR);
        case "notes" -> reaction.notes = xml.markup();
        case "kineticLaw" -> reaction.readKineticLaw(xml);
        default -> skipUnlessRequired();
      }
    }
    model.reactions.add(reaction);
  }

  private void readFluxBound() throws XMLStreamException {
    String operation = xml.required("operation");
    boolean isEqual = operation.equals("equal");
    boolean isLower = operation.equals("greaterEqual") || operation.equals("greater");
    boolean isUpper = operation.equals("lessEqual") || operation.equals("less");
    if (!isEqual && !isLower && !isUpper) {
      throw xml.problem("operation '" + operation + "' is not lessEqual, greaterEqual or equal");
    }
    MathNode value = value("value");
    model.fluxBounds.add(
        new SbmlModel.FluxBound(xml.required("reaction"), !isUpper, !isLower, value));
    xml.skip();
  }

  private void readObjective() throws XMLStreamException {
    String type = xml.attribute("type", "maximize");
    Sense sense =
        Senses.parse(type)
            .orElseThrow(
                () -> xml.problem("objective type '" + type + "' is not maximize or minimize"));
    List<SbmlModel.Term> terms = new ArrayList<>();
    model.objectives.add(new SbmlModel.Objective(xml.attribute("id", ""), sense, terms));
    while (xml.nextChild()) {
      if (xml.isRemark()) {
        xml.skip();
      } else {
        xml.forEach("fluxObjective", () -> terms.add(readTerm()));
      }
    }
  }

  private SbmlModel.Term readTerm() throws XMLStreamException {
    String type = xml.attribute("variableType", "linear");
    if (!type.equals("linear") && !type.equals("quadratic")) {
      throw xml.problem("variableType '" + type + "' is not linear or quadratic");
    }
    String reaction = xml.required("reaction");
    String factor = xml.attribute("reaction2", type.equals("quadratic") ? reaction : "");
    if (type.equals("linear") && !factor.isEmpty()) {
      throw xml.problem("a term with reaction2 must have the variableType quadratic");
    }
    MathNode value = value("coefficient");
    SbmlModel.Term term =
        new SbmlModel.Term(reaction, type.equals("linear") ? null : factor, value);
    xml.skip();
    return term;
  }

  private MathNode value(String attribute) {
    MathNode stated = MathNode.number(xml.line(), xml.required(attribute));
    return model.symbols.overridable(xml.attribute("id"), stated);
  }
}
