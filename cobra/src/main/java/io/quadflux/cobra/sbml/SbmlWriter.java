package io.quadflux.cobra.sbml;

import com.ctc.wstx.stax.WstxOutputFactory;
import io.quadflux.arith.Rational;
import io.quadflux.cobra.network.Balances;
import io.quadflux.cobra.network.Network;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Writes SBML level 3 with fbc version 2, with every digit. */
public final class SbmlWriter {
  private static final String CORE = "http://www.sbml.org/sbml/level3/version1/core";
  private static final String FBC = "http://www.sbml.org/sbml/level3/version1/fbc/version2";

  private final XMLStreamWriter xml;
  private final Network network;
  private final LinearProgram program;

  /** The id of the parameter for each bound, by the bound's spelling. */
  private final Map<String, String> parameters = new LinkedHashMap<>();

  private int depth;

  private SbmlWriter(XMLStreamWriter xml, Network network, LinearProgram program) {
    this.xml = xml;
    this.network = network;
    this.program = program;
  }

  /** Writes a model that has no growth terms, and no fraction that lacks a decimal. */
  public static void write(Network network, Writer out, Consumer<String> warnings)
      throws IOException {
    try {
      XMLStreamWriter xml = new WstxOutputFactory().createXMLStreamWriter(out);
      new SbmlWriter(xml, network, Balances.only(network.fixed(), warnings)).writeDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw e.getNestedException() instanceof IOException cause
          ? cause
          : new IOException(e.getMessage(), e);
    }
  }

  private void writeDocument() throws XMLStreamException, IOException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("sbml", "level", "3", "version", "1", "fbc:required", "false");
    xml.writeDefaultNamespace(CORE);
    xml.writeNamespace("fbc", FBC);
    String id = program.name().replaceAll("\\W", "_").replaceFirst("^(?=\\d|$)", "_");
    open("model", "id", id, "fbc:strict", "false");
    open("listOfCompartments");
    leaf("compartment", "id", "c", "constant", "true");
    close();
    writeSpecies();
    writeParameters();
    open("listOfReactions");
    for (int j = 0; j < program.columnCount(); j++) {
      writeReaction(j);
    }
    close();
    writeObjective();
    close();
    close();
    xml.writeCharacters("\n");
  }

  private void writeSpecies() throws XMLStreamException {
    if (program.rowCount() == 0) {
      return;
    }
    open("listOfSpecies");
    for (int i = 0; i < program.rowCount(); i++) {
      leaf("species", "id", species(i), "name", network.metaboliteName(i), "compartment", "c");
      attributes("hasOnlySubstanceUnits", "false", "boundaryCondition", "false");
      attributes("constant", "false");
    }
    close();
  }

  private void writeParameters() throws XMLStreamException, IOException {
    for (int j = 0; j < program.columnCount(); j++) {
      parameter(program.columnLower(j), "-INF");
      parameter(program.columnUpper(j), "INF");
    }
    open("listOfParameters");
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      leaf("parameter", "id", parameter.getValue(), "value", parameter.getKey());
      attributes("constant", "true");
    }
    close();
  }

  private void writeReaction(int j) throws XMLStreamException, IOException {
    Rational lower = program.columnLower(j);
    open("reaction", "id", reaction(j), "name", network.reactionName(j), "fast", "false");
    attributes("reversible", String.valueOf(lower == null || lower.signum() < 0));
    attributes("fbc:lowerFluxBound", parameter(lower, "-INF"));
    attributes("fbc:upperFluxBound", parameter(program.columnUpper(j), "INF"));
    writeSide("listOfReactants", j, -1);
    writeSide("listOfProducts", j, 1);
    close();
  }

  private void writeSide(String list, int j, int sign) throws XMLStreamException, IOException {
    int outside = depth;
    for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
      if (program.entryValue(k).signum() == sign) {
        if (depth == outside) {
          open(list);
        }
        leaf("speciesReference", "species", species(program.entryRow(k)), "constant", "true");
        attributes("stoichiometry", decimal(program.entryValue(k).abs()));
      }
    }
    closeDownTo(outside);
  }

  private void writeObjective() throws XMLStreamException, IOException {
    int outside = depth;
    for (int j = 0; j < program.columnCount(); j++) {
      if (!program.cost(j).isZero()) {
        if (depth == outside) {
          String type = program.sense() == Sense.MAXIMIZE ? "maximize" : "minimize";
          open("fbc:listOfObjectives", "fbc:activeObjective", "objective");
          open("fbc:objective", "fbc:id", "objective", "fbc:type", type);
          open("fbc:listOfFluxObjectives");
        }
        leaf("fbc:fluxObjective", "fbc:reaction", reaction(j));
        attributes("fbc:coefficient", decimal(program.cost(j)));
      }
    }
    closeDownTo(outside);
  }

  private String species(int i) {
    return SbmlIds.encode(program.rowName(i), SbmlIds.SPECIES);
  }

  private String reaction(int j) {
    return SbmlIds.encode(program.columnName(j), SbmlIds.REACTION);
  }

  private String parameter(@Nullable Rational bound, String absent) throws IOException {
    String text = bound == null ? absent : decimal(bound);
    return parameters.computeIfAbsent(text, unused -> "bound" + (parameters.size() + 1));
  }

  private static String decimal(Rational value) throws IOException {
    String text = value.toString();
    if (text.contains("/")) {
      throw new IOException("SBML cannot hold " + text + " exactly; write .mps or .json instead");
    }
    return text;
  }

  private void open(String name, String... attributes) throws XMLStreamException {
    newLine();
    xml.writeStartElement(name);
    attributes(attributes);
    depth++;
  }

  private void leaf(String name, String... attributes) throws XMLStreamException {
    newLine();
    xml.writeEmptyElement(name);
    attributes(attributes);
  }

  private void attributes(String... namesAndValues) throws XMLStreamException {
    for (int k = 0; k < namesAndValues.length; k += 2) {
      xml.writeAttribute(namesAndValues[k], namesAndValues[k + 1].replaceAll("\\p{Cntrl}", " "));
    }
  }

  private void close() throws XMLStreamException {
    depth--;
    newLine();
    xml.writeEndElement();
  }

  private void closeDownTo(int outside) throws XMLStreamException {
    while (depth > outside) {
      close();
    }
  }

  private void newLine() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }
}
