package io.quadflux.cobra.sbml;

import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes indented elements, whose attributes come as names and values in turn. */
final class XmlOutput {
  private static final int FIRST_NONCHARACTER = 0xfffe;

  private final XMLStreamWriter xml;
  private int depth;

  XmlOutput(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** Returns whether XML can hold a UTF-16 unit inside a line. */
  static boolean isAllowed(int unit) {
    return unit >= ' ' && unit < FIRST_NONCHARACTER;
  }

  int depth() {
    return depth;
  }

  void open(String name, String... attributes) throws XMLStreamException {
    newLine();
    xml.writeStartElement(name);
    attributes(attributes);
    depth++;
  }

  void leaf(String name, String... attributes) throws XMLStreamException {
    newLine();
    xml.writeEmptyElement(name);
    attributes(attributes);
  }

  /** Adds attributes to the latest element. */
  void attributes(String... namesAndValues) throws XMLStreamException {
    for (int k = 0; k < namesAndValues.length; k += 2) {
      xml.writeAttribute(namesAndValues[k], clean(namesAndValues[k + 1]));
    }
  }

  void text(String text) throws XMLStreamException {
    xml.writeCharacters(clean(text));
  }

  void close() throws XMLStreamException {
    depth--;
    newLine();
    xml.writeEndElement();
  }

  void closeDownTo(int outside) throws XMLStreamException {
    while (depth > outside) {
      close();
    }
  }

  private void newLine() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }

  private static String clean(String text) {
    char[] units = text.toCharArray();
    for (int k = 0; k < units.length; k++) {
      units[k] = isAllowed(units[k]) ? units[k] : ' ';
    }
    return new String(units);
  }
}
