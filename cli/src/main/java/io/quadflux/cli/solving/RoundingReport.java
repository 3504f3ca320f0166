package io.quadflux.cli.solving;

import com.fasterxml.jackson.core.JsonGenerator;
import io.quadflux.arith.Rational;
import io.quadflux.cli.console.Digits;
import io.quadflux.cobra.Conflict;
import io.quadflux.cobra.RoundingEffect;
import io.quadflux.cobra.RoundingEffect.Mismatch;
import io.quadflux.model.Solution;
import io.quadflux.model.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Tells a user why the exact answer is not the one that other solvers give. */
final class RoundingReport {
  private static final int SHOWN = 8;

  /** Enough to show where two numbers part that were saved as doubles. */
  private static final int COEFFICIENT_DIGITS = 20;

  private static final int OBJECTIVE_DIGITS = 9;

  private RoundingReport() {}

  static List<String> lines(RoundingEffect effect, Vocabulary words) {
    List<String> lines = new ArrayList<>();
    String change = Digits.brief(effect.change(), 1);
    lines.add("This answer holds for the numbers as written, but may be due to their rounding.");
    if (effect.mismatches().isEmpty()) {
      lines.add("These bounds conflict by only " + change + " of their size:");
      addSome(lines, effect.bounds().stream().map(RoundingReport::bound).toList());
    } else {
      lines.add("It turns on coefficients that cancel but for " + change + " of their size:");
      addSome(lines, effect.mismatches().stream().map(m -> mismatch(m, words)).toList());
    }
    lines.add("For comparison only; not this model's answer:");
    effect.balanced().ifPresent(other -> lines.add("  with those balanced: " + outcome(other)));
    String tolerance = Digits.brief(RoundingEffect.TOLERANCE, 1);
    lines.add(
        "  with each %s allowed to be off by %s, as in most solvers: %s"
            .formatted(words.row, tolerance, outcome(effect.relaxed())));
    return lines;
  }

  static void write(RoundingEffect effect, Vocabulary words, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart("rounding");
    json.writeStringField("change", Digits.brief(effect.change(), 2));
    json.writeArrayFieldStart("mismatches");
    for (Mismatch mismatch : effect.mismatches()) {
      json.writeStartObject();
      json.writeStringField(words.column, mismatch.reaction());
      json.writeObjectFieldStart("coefficients");
      for (Map.Entry<String, Rational> entry : mismatch.coefficients().entrySet()) {
        json.writeStringField(entry.getKey(), entry.getValue().toString());
      }
      json.writeEndObject();
      json.writeStringField(words.row, mismatch.metabolite());
      json.writeStringField("balanced", mismatch.balanced().toString());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("bounds");
    for (Conflict.Part part : effect.bounds()) {
      json.writeStartObject();
      json.writeStringField("id", part.id());
      json.writeStringField(part.isUpper() ? "upper" : "lower", part.bound().toString());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (effect.balanced().isPresent()) {
      write("if_balanced", effect.balanced().get(), json);
    }
    write("if_relaxed", effect.relaxed(), json);
    json.writeEndObject();
  }

  private static void write(String key, Solution other, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(key);
    json.writeStringField("status", other.status().label());
    if (other.status() == Status.OPTIMAL) {
      json.writeStringField("objective", Digits.brief(other.objective(), COEFFICIENT_DIGITS));
    }
    json.writeEndObject();
  }

  private static void addSome(List<String> lines, List<String> items) {
    items.stream().limit(SHOWN).forEach(item -> lines.add("  " + item));
    if (items.size() > SHOWN) {
      lines.add("  ... and " + (items.size() - SHOWN) + " more; see --json");
    }
  }

  /** The coefficient that looks rounded comes first, so that a long list cannot hide it. */
  private static String mismatch(Mismatch mismatch, Vocabulary words) {
    List<String> terms = new ArrayList<>();
    mismatch
        .coefficients()
        .forEach(
            (id, value) ->
                terms.add(id.equals(mismatch.metabolite()) ? 0 : terms.size(), term(id, value)));
    return "%s %s has %s%s; %s would balance"
        .formatted(
            words.column,
            mismatch.reaction(),
            String.join(", ", terms.subList(0, Math.min(SHOWN, terms.size()))),
            terms.size() > SHOWN ? " and " + (terms.size() - SHOWN) + " more" : "",
            term(mismatch.metabolite(), mismatch.balanced()));
  }

  private static String term(String id, Rational value) {
    return Digits.brief(value, COEFFICIENT_DIGITS) + " " + id;
  }

  private static String bound(Conflict.Part part) {
    String relation = part.isUpper() ? " <= " : " >= ";
    return part.id() + relation + Digits.brief(part.bound(), COEFFICIENT_DIGITS);
  }

  private static String outcome(Solution other) {
    Status status = other.status();
    if (status == Status.OPTIMAL) {
      return "objective " + Digits.brief(other.objective(), OBJECTIVE_DIGITS);
    }
    return status.isConclusion() ? status.label() : "no conclusion (" + status.label() + ")";
  }
}
