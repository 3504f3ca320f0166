package io.quadflux.cobra.sbml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import io.quadflux.cobra.network.FormatException;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * A position in an XML stream. Whoever is handed an element at its start tag leaves the cursor at
 * its end tag. DTDs and external entities are off, so a model can make us read no other file.
 */
final class XmlCursor {
  static final int MAX_DEPTH = 500;

  /** Reads the element at the cursor, up to its end tag. */
  interface ElementReader {
    void read() throws XMLStreamException;
  }

  private final XMLStreamReader xml;
  private final boolean hasNamespaces;
  private int skippedLines;

  private XmlCursor(Reader text, boolean hasNamespaces) throws XMLStreamException, IOException {
    this.hasNamespaces = hasNamespaces;
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, hasNamespaces);
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, MAX_DEPTH);
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
    // Blank lines before the declaration are not XML, but pasting and templates leave them.
    PushbackReader trimmed = new PushbackReader(text);
    int first = trimmed.read();
    for (; Character.isWhitespace(first); first = trimmed.read()) {
      skippedLines += first == '\n' ? 1 : 0;
    }
    if (first < 0) {
      throw new FormatException("the file is empty");
    }
    trimmed.unread(first);
    xml = factory.createXMLStreamReader(trimmed);
  }

  static XmlCursor ofDocument(Reader text) throws XMLStreamException, IOException {
    return new XmlCursor(text, true);
  }

  /** The blank lines before the document, which the parser does not count. */
  int skippedLines() {
    return skippedLines;
  }

  /** Opens an element that was cut from its document, and so from its prefixes' declarations. */
  static XmlCursor ofFragment(Reader text) throws XMLStreamException, IOException {
    return new XmlCursor(text, false);
  }

  /** Moves to the next child's start tag, or to the parent's end tag and returns false. */
  boolean nextChild() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  /** Reads each member of a list, which may hold nothing else but notes and annotations. */
  void forEach(String member, ElementReader reader) throws XMLStreamException {
    String list = name();
    while (nextChild()) {
      if (name().equals(member)) {
        reader.read();
      } else if (isRemark()) {
        skip();
      } else {
        throw problem("<" + name() + "> inside <" + list + "> is not supported");
      }
    }
  }

  boolean isRemark() {
    return name().equals("notes") || name().equals("annotation");
  }

  void skip() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += nextChild() ? 1 : -1;
    }
  }

  /** Reads notes or an annotation, which {@link Remarks} has turned into a text. */
  String markup() throws XMLStreamException {
    return xml.getElementText();
  }

  /** Reads the element's text, in the pieces that its children part it into. */
  List<String> texts() throws XMLStreamException {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    while (true) {
      int event = xml.next();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        piece.append(xml.getText());
      } else if (xml.isStartElement() || xml.isEndElement()) {
        pieces.add(piece.toString().strip());
        piece.setLength(0);
        if (xml.isEndElement()) {
          return pieces;
        }
        skip();
      }
    }
  }

  String name() {
    return withoutPrefix(xml.getLocalName());
  }

  String namespace() {
    return Objects.requireNonNullElse(xml.getNamespaceURI(), "");
  }

  /** Returns an attribute by its local name, since writers disagree on which carry a prefix. */
  @Nullable String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    for (int k = 0; !hasNamespaces && k < xml.getAttributeCount(); k++) {
      value =
          withoutPrefix(xml.getAttributeLocalName(k)).equals(name)
              ? xml.getAttributeValue(k)
              : value;
    }
    return value == null ? null : value.strip();
  }

  private String withoutPrefix(String name) {
    return hasNamespaces ? name : name.substring(name.indexOf(':') + 1);
  }

  String attribute(String name, String otherwise) {
    return Objects.requireNonNullElse(attribute(name), otherwise);
  }

  String required(String name) {
    String value = attribute(name);
    if (value == null || value.isEmpty()) {
      throw problem("<" + name() + "> has no " + name);
    }
    return value;
  }

  boolean flag(String name, boolean otherwise) {
    String value = attribute(name);
    if (value == null) {
      return otherwise;
    }
    if (value.equalsIgnoreCase("true") || value.equals("1")) {
      return true;
    }
    if (value.equalsIgnoreCase("false") || value.equals("0")) {
      return false;
    }
    throw problem(name + " is '" + value + "', not true or false");
  }

  /** Returns the namespaces of the packages that this element declares as required. */
  List<String> requiredPackages() {
    List<String> packages = new ArrayList<>();
    for (int k = 0; k < xml.getAttributeCount(); k++) {
      if (xml.getAttributeLocalName(k).equals("required")
          && List.of("true", "1").contains(xml.getAttributeValue(k).strip())) {
        packages.add(xml.getAttributeNamespace(k));
      }
    }
    return packages;
  }

  int line() {
    return skippedLines + xml.getLocation().getLineNumber();
  }

  FormatException problem(String cause) {
    return new FormatException(line(), cause);
  }
}
