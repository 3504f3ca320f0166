package io.quadflux.cobra.tree;

import io.quadflux.cobra.network.EnzymeTables;
import io.quadflux.cobra.network.EnzymeTables.Enzyme;
import io.quadflux.cobra.network.EnzymeTables.Kinetics;
import io.quadflux.cobra.network.Lists;
import io.quadflux.cobra.network.NetworkBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads and writes the {@code ec-rxns} and {@code ec-enzymes} of a GECKO 3 model. */
public final class GeckoSections {
  private static final Pattern POSITIVE = Pattern.compile("\\+?[0.]*[1-9].*");

  /** What numbers a reaction's isozymes in a light model, as in {@code 001_r_0001}. */
  private static final Pattern ISOZYME = Pattern.compile("^\\d{3}_");

  private final List<Kinetics> kinetics = new ArrayList<>();
  private final List<Enzyme> enzymes = new ArrayList<>();
  private boolean isLight;

  GeckoSections() {}

  void readLight(String flag) {
    isLight |= flag.equalsIgnoreCase("true");
  }

  void readKinetics(Cursor at) throws IOException {
    for (boolean more = at.firstItem(); more; more = at.nextItem()) {
      Map<String, String> labels = new HashMap<>();
      List<String> codes = List.of();
      Map<String, String> subunits = Map.of();
      for (String key = at.firstKey(); key != null; key = at.nextKey()) {
        switch (key) {
          case "eccodes" -> codes = oneOrMany(at);
          case "enzymes" -> subunits = at.labels();
          default -> labels.put(key, at.label());
        }
      }
      kinetics.add(
          new Kinetics(
              labels.getOrDefault("id", ""),
              number(labels, "kcat"),
              labels.getOrDefault("source", ""),
              labels.getOrDefault("notes", ""),
              codes,
              subunits));
    }
  }

  private static List<String> oneOrMany(Cursor at) throws IOException {
    List<String> texts = new ArrayList<>();
    if (at.isScalar()) {
      texts.add(at.label());
    }
    for (boolean more = at.firstItem(); more; more = at.nextItem()) {
      texts.add(at.label());
    }
    texts.removeIf(String::isEmpty);
    return texts;
  }

  void readEnzymes(Cursor at) throws IOException {
    for (boolean more = at.firstItem(); more; more = at.nextItem()) {
      Map<String, String> labels = at.labels();
      enzymes.add(
          new Enzyme(
              labels.getOrDefault("genes", ""),
              labels.getOrDefault("enzymes", ""),
              number(labels, "mw"),
              labels.getOrDefault("sequence", ""),
              number(labels, "concs")));
    }
  }

  /** Where a number is unknown, some versions leave it out and others write NaN. */
  private static String number(Map<String, String> labels, String key) {
    String text = labels.getOrDefault(key, "");
    return text.equalsIgnoreCase(".nan") || text.equalsIgnoreCase("nan") ? "" : text;
  }

  /** Hands over the tables, and warns of kcats that GECKO had not applied when it saved them. */
  void addTo(NetworkBuilder network, List<TreeReaction> reactions) {
    network.enzymeTables(new EnzymeTables(isLight, kinetics, enzymes));
    // A light model charges a reaction for its cheapest isozyme, which is free if it has no kcat.
    Map<String, Boolean> isCharged = new HashMap<>();
    for (Kinetics one : kinetics) {
      isCharged.merge(
          isLight ? ISOZYME.matcher(one.id()).replaceFirst("") : one.id(),
          POSITIVE.matcher(one.kcat()).matches() && !one.subunits().isEmpty(),
          Boolean::logicalAnd);
    }
    List<String> free =
        reactions.stream()
            .filter(reaction -> isCharged.getOrDefault(reaction.id, false))
            .filter(r -> r.metabolites.stream().noneMatch(id -> id.startsWith("prot_")))
            .map(reaction -> reaction.id)
            .toList();
    if (!free.isEmpty()) {
      network.warn(
          "reactions with a kcat use no enzyme until GECKO's applyKcatConstraints is run: "
              + Lists.abridge(free));
    }
  }

  /** Writes both tables as members of the model's object. */
  public static void write(EnzymeTables tables, Sink out) throws IOException {
    out.key("ec-rxns").startList();
    for (Kinetics one : tables.kinetics()) {
      write(one, out);
    }
    out.endList();
    out.key("ec-enzymes").startList();
    for (Enzyme enzyme : tables.enzymes()) {
      out.startObject();
      out.key("genes").text(enzyme.gene());
      writeKnown("enzymes", enzyme.id(), out);
      writeKnownNumber("mw", enzyme.weight(), out);
      writeKnown("sequence", enzyme.sequence(), out);
      writeKnownNumber("concs", enzyme.concentration(), out);
      out.endObject();
    }
    out.endList();
  }

  private static void write(Kinetics one, Sink out) throws IOException {
    out.startObject();
    out.key("id").text(one.id());
    writeKnownNumber("kcat", one.kcat(), out);
    writeKnown("source", one.source(), out);
    writeKnown("notes", one.notes(), out);
    if (!one.ecCodes().isEmpty()) {
      out.key("eccodes").startList();
      for (String code : one.ecCodes()) {
        out.text(code);
      }
      out.endList();
    }
    out.key("enzymes").startObject();
    for (Map.Entry<String, String> subunit : one.subunits().entrySet()) {
      writeKnownNumber(subunit.getKey(), subunit.getValue(), out);
    }
    out.endObject();
    out.endObject();
  }

  private static void writeKnown(String key, String text, Sink out) throws IOException {
    if (!text.isEmpty()) {
      out.key(key).text(text);
    }
  }

  private static void writeKnownNumber(String key, String text, Sink out) throws IOException {
    if (!text.isEmpty()) {
      out.key(key).number(text);
    }
  }
}
