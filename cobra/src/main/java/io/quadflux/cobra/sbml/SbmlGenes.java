package io.quadflux.cobra.sbml;

import io.quadflux.cobra.genes.GeneRule;
import io.quadflux.cobra.genes.GeneRule.Operator;
import io.quadflux.cobra.genes.GenesBuilder;
import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.NetworkBuilder;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.text.StringEscapeUtils;

/**
 * The genes of an SBML model, from the three places that have held them: the elements of fbc 2, the
 * model's annotation in fbc 1, and before that each reaction's notes. No flaw in them is a fault.
 */
final class SbmlGenes {
  /** What a reaction's notes call its rule. */
  static final String NOTE = "GENE_ASSOCIATION";

  private static final Pattern IN_NOTES =
      Pattern.compile("(?i)\\b(?:GENE|GPR)[ _]ASSOCIATION\\s*+:([^<]*+)");

  /** Where notes have no paragraphs, the next key ends a rule. */
  private static final Pattern NEXT_KEY = Pattern.compile("\\n[A-Za-z_ \\t]++:(\\s|$)");

  private static final Pattern IN_ANNOTATION =
      Pattern.compile("<((?:[\\w.-]++:)?listOfGeneAssociations)\\b");

  private final Map<String, String> products = new LinkedHashMap<>();
  private final Map<String, GeneRule> annotated = new HashMap<>();
  private boolean hasFlawedAnnotation;

  /** Returns whether a remark may hold a rule. */
  static boolean isIn(String remark) {
    return remark.contains("ASSOCIATION") || remark.contains("ssociation");
  }

  void readProducts(XmlCursor xml) throws XMLStreamException {
    while (xml.nextChild()) {
      if (xml.name().equals("geneProduct")) {
        String id = SbmlIds.decode(xml.attribute("id", ""), SbmlIds.GENE);
        products.putIfAbsent(id, xml.attribute("name", ""));
      }
      xml.skip();
    }
  }

  /** Reads the children of the element at the cursor, which an operator joins. */
  static GeneRule readAssociation(XmlCursor xml, Operator operator) throws XMLStreamException {
    List<GeneRule> parts = new ArrayList<>();
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "and" -> parts.add(readAssociation(xml, Operator.AND));
        case "or" -> parts.add(readAssociation(xml, Operator.OR));
        case "notes", "annotation" -> xml.skip();
        default -> parts.add(readReference(xml));
      }
    }
    return GeneRule.join(operator, parts);
  }

  private static GeneRule readReference(XmlCursor xml) throws XMLStreamException {
    String id = xml.attribute("geneProduct", xml.attribute("reference", ""));
    GeneRule rule =
        id.isEmpty()
            ? new GeneRule.Flawed("", "<" + xml.name() + "> names no gene")
            : new GeneRule.Gene(SbmlIds.decode(id, SbmlIds.GENE));
    xml.skip();
    return rule;
  }

  /** Returns the text of the rule in a reaction's notes, which is empty if they have none. */
  static String ruleInNotes(String markup) {
    Matcher found = IN_NOTES.matcher(markup);
    if (!found.find()) {
      return "";
    }
    String rule = NEXT_KEY.split(found.group(1), 2)[0];
    return rule.indexOf('&') < 0
        ? rule
        : StringEscapeUtils.unescapeHtml4(rule.replace("&apos;", "'"));
  }

  /** Reads the rules, if any, in the markup of the model's annotation. */
  void readAnnotation(String markup) {
    Matcher list = IN_ANNOTATION.matcher(markup);
    if (list.find()) {
      try {
        XmlCursor xml = XmlCursor.ofFragment(new StringReader(markup.substring(list.start())));
        xml.nextChild();
        while (xml.nextChild()) {
          annotated.put(xml.attribute("reaction", ""), readAssociation(xml, Operator.OR));
        }
      } catch (XMLStreamException | IOException | FormatException e) {
        hasFlawedAnnotation = true;
      }
    }
  }

  /** Adds the genes, and the rules of the reactions that are the network's columns. */
  void addTo(NetworkBuilder network, List<SbmlReaction> reactions) {
    GenesBuilder genes = network.genes();
    products.forEach(genes::add);
    for (int j = 0; j < reactions.size(); j++) {
      GeneRule rule = ruleOf(reactions.get(j));
      // COBRApy names a gene that no element declares by its id.
      rule.forEachGene(id -> genes.add(id, id));
      genes.rule(j, rule);
    }
    if (hasFlawedAnnotation) {
      network.warn("<listOfGeneAssociations> is not valid XML, so gene rules are missing");
    }
  }

  /**
   * Beside gene products, a rule in the notes is a leftover, unless it is one that could not be
   * turned into elements.
   */
  private GeneRule ruleOf(SbmlReaction reaction) {
    GeneRule stated = annotated.getOrDefault(reaction.id, reaction.association);
    if (!(stated instanceof GeneRule.None) || reaction.notes.isEmpty()) {
      return stated;
    }
    GeneRule noted = GeneRule.parse(ruleInNotes(reaction.notes));
    return products.isEmpty() || noted instanceof GeneRule.Flawed
        ? noted.renamed(id -> SbmlIds.decode(id, SbmlIds.GENE))
        : GeneRule.NONE;
  }
}
