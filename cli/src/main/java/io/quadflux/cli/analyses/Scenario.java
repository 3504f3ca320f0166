package io.quadflux.cli.analyses;

import io.quadflux.arith.Rational;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.UsageException;
import io.quadflux.cli.syntax.Values;
import io.quadflux.cobra.Knockouts;
import io.quadflux.cobra.Medium;
import io.quadflux.cobra.MetabolicModel;
import io.quadflux.model.InputException;
import io.quadflux.model.Sense;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The options that change a metabolic model before it is analysed: medium, genes, bounds, goal. */
final class Scenario {
  /** {@code SUBJECT=LO:HI}. A side that was left out is empty, and an infinite one has no value. */
  private record Range(String subject, Side lower, Side upper) {}

  private record Side(boolean isGiven, @Nullable Rational value) {}

  private static final Option<Range> BOUND =
      Option.repeated(
          "--bound",
          "ID=LO:HI",
          Scenario::range,
          "Set a reaction's bounds. A side may be inf, or left out to keep the model's; ID=V fixes"
              + " the flux.");
  private static final Option<Range> COUPLE =
      Option.repeated(
          "--couple",
          "A/B=LO:HI",
          Scenario::range,
          "Keep the ratio of two fluxes that are not negative: LO*B <= A <= HI*B.");
  private static final Option<String> OBJECTIVE =
      Option.value("--objective", "ID", Values.TEXT, "Maximise this reaction's flux instead.");
  private static final Option<Sense> SENSE =
      Option.value("--sense", "max|min", Scenario::sense, "The direction of the objective.");

  private static final Option<Path> MEDIUM =
      Option.value(
          "--medium",
          "FILE.csv",
          Values.PATH,
          "Exchange ids and their largest uptakes. Every other uptake is closed.");
  private static final Option<String> WITHOUT =
      Option.repeated(
          "--without",
          "GENE,...",
          Values.TEXT,
          "Delete these genes, all at once, by the gene rules.");

  static final List<Option<?>> OPTIONS = List.of(MEDIUM, WITHOUT, BOUND, COUPLE, OBJECTIVE, SENSE);

  private static final int MOST_PARTS_OF_AN_ID = 8;

  private Scenario() {}

  /** Applies the medium, then the deletions, then the rest, so that a bound has the last word. */
  static MetabolicModel apply(MetabolicModel model, Arguments arguments, Console console)
      throws InputException {
    MetabolicModel fed =
        arguments.has(MEDIUM)
            ? Medium.read(arguments.get(MEDIUM), model, console::warn).applyTo(model, console::warn)
            : model;
    return asUsage(() -> change(withoutGenes(fed, arguments), arguments));
  }

  /** Returns the files that no output may replace, in a list that can grow. */
  static List<Path> inputs(Arguments arguments, Path model) {
    List<Path> inputs = new ArrayList<>(arguments.all(MEDIUM));
    inputs.add(model);
    return inputs;
  }

  private static MetabolicModel withoutGenes(MetabolicModel model, Arguments arguments) {
    return arguments.has(WITHOUT)
        ? Knockouts.withoutGenes(model, ids(arguments.all(WITHOUT), model.genes()))
        : model;
  }

  /** Runs a library call whose {@link IllegalArgumentException} means a wrong option. */
  static <T> T asUsage(Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private static MetabolicModel change(MetabolicModel original, Arguments arguments) {
    MetabolicModel model = original;
    for (Range bound : arguments.all(BOUND)) {
      if (bound.lower.isGiven) {
        model = model.withLowerBound(bound.subject, bound.lower.value);
      }
      if (bound.upper.isGiven) {
        model = model.withUpperBound(bound.subject, bound.upper.value);
      }
    }
    for (Range ratio : arguments.all(COUPLE)) {
      String pair = ratio.subject;
      int slash = divider(pair, model.reactions());
      model =
          model.withCoupling(
              pair.substring(0, slash),
              pair.substring(slash + 1),
              ratio.lower.value,
              ratio.upper.value);
    }
    if (arguments.has(OBJECTIVE)) {
      model = model.withObjective(arguments.get(OBJECTIVE));
    }
    return arguments.has(SENSE) ? model.withSense(arguments.get(SENSE)) : model;
  }

  /** An id may have a slash of its own, so the one that counts has a known id on each side. */
  private static int divider(String pair, List<String> ids) {
    int first = pair.indexOf('/');
    if (first < 0) {
      throw new UsageException("--couple: expected two ids as A/B, not '" + pair + "'");
    }
    for (int slash = first; slash >= 0; slash = pair.indexOf('/', slash + 1)) {
      if (ids.contains(pair.substring(0, slash)) && ids.contains(pair.substring(slash + 1))) {
        return slash;
      }
    }
    return first;
  }

  private static Range range(String text) {
    int equals = text.lastIndexOf('=');
    String[] sides = text.substring(equals + 1).split(":", -1);
    if (equals < 1 || sides.length > 2 || String.join("", sides).isBlank()) {
      throw new IllegalArgumentException("expected ID=LO:HI, not '" + text + "'");
    }
    String subject = text.substring(0, equals).strip();
    return new Range(subject, side(sides[0], "-"), side(sides[sides.length - 1], "\\+?"));
  }

  private static Side side(String text, String signOfInfinity) {
    boolean isInfinite = text.strip().matches("(?i)" + signOfInfinity + "inf(inity)?");
    return new Side(!text.isBlank(), text.isBlank() || isInfinite ? null : Values.number(text));
  }

  private static Sense sense(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "max", "maximize", "maximise" -> Sense.MAXIMIZE;
      case "min", "minimize", "minimise" -> Sense.MINIMIZE;
      default -> throw new IllegalArgumentException("expected max or min, not '" + text + "'");
    };
  }

  /** Splits lists such as {@code a,b}, keeping whole any id that has commas of its own. */
  static List<String> ids(List<String> lists, List<String> all) {
    Set<String> known = new HashSet<>(all);
    List<String> ids = new ArrayList<>();
    for (String list : lists) {
      List<String> words = List.of(list.split(",", -1));
      for (int from = 0, to; from < words.size(); from = to) {
        to = Math.min(words.size(), from + MOST_PARTS_OF_AN_ID);
        while (to > from + 1
            && !known.contains(String.join(",", words.subList(from, to)).strip())) {
          to--;
        }
        ids.add(String.join(",", words.subList(from, to)).strip());
      }
    }
    ids.removeIf(String::isEmpty);
    if (ids.isEmpty() && !lists.isEmpty()) {
      throw new UsageException("a list of ids is empty");
    }
    return ids;
  }
}
