package io.quadflux.model.solution;

import static io.quadflux.model.text.Messages.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import io.quadflux.arith.Rational;
import io.quadflux.arith.VectorText;
import io.quadflux.model.Evidence;
import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.SolutionFile;
import io.quadflux.model.Status;
import io.quadflux.model.mps.LineScanner;
import io.quadflux.model.parts.AxisView;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one {@link SolutionFile}. Members that it does not know are passed over. */
public final class SolutionReader {
  private static final int MAX_DEPTH = 100;

  /** Leaves room for fractions of a million digits, and keeps the time for one value to seconds. */
  private static final int MAX_VALUE_LENGTH = 4_000_000;

  private final Path file;
  private final JsonParser json;
  private final LinearProgram program;
  private final VectorText values = new VectorText();
  private final Map<String, List<Rational>> vectors = new HashMap<>();
  private @Nullable Status status;
  private @Nullable Rational objective;
  private @Nullable Rational tolerance;

  private SolutionReader(Path file, JsonParser json, LinearProgram program) {
    this.file = file;
    this.json = json;
    this.program = program;
  }

  public static SolutionFile.Claim read(Path file, Reader in, LinearProgram program)
      throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(MAX_VALUE_LENGTH)
                    .maxNumberLength(MAX_VALUE_LENGTH)
                    .maxNameLength(LineScanner.MAX_LINE)
                    .build())
            .build();
    try (JsonParser json = factory.createParser(in)) {
      SolutionReader reader = new SolutionReader(file, json, program);
      try {
        reader.readMembers();
      } catch (JsonProcessingException failure) {
        throw reader.error(explain(failure));
      }
      return reader.claim();
    }
  }

  private static String explain(JsonProcessingException failure) {
    String message = failure.getOriginalMessage();
    if (failure instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "the file is cut short";
    }
    if (failure instanceof StreamConstraintsException) {
      return "the JSON nests over " + MAX_DEPTH + " deep, or has a name or value that is too long";
    }
    // What follows these words is advice to a programmer.
    for (String advice : List.of(" (for ", ": enable ", " (not recognized")) {
      message = message.contains(advice) ? message.substring(0, message.indexOf(advice)) : message;
    }
    return "not valid JSON: " + message;
  }

  private void readMembers() throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw error("a solution file is a JSON object");
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String member = json.currentName();
      if (json.nextToken() != JsonToken.VALUE_NULL) {
        readMember(member);
      }
    }
    if (json.nextToken() != null) {
      throw error("a solution file holds one solution, and here is more");
    }
  }

  private void readMember(String member) throws IOException {
    switch (member) {
      case "format" -> checkFormat(number(member));
      case "status" -> status = readStatus();
      case "objective" -> objective = number(member);
      case "tolerance" -> tolerance = number(member);
      case "primal", "ray" -> vectors.put(member, readVector(member, AxisView.columns(program)));
      case "dual", "farkas" -> vectors.put(member, readVector(member, AxisView.rows(program)));
      default -> json.skipChildren();
    }
  }

  private void checkFormat(Rational format) throws InputException {
    if (!format.equals(Rational.of(SolutionFile.FORMAT))) {
      throw error("this release reads format " + SolutionFile.FORMAT + ", not " + format.round(9));
    }
  }

  private Status readStatus() throws IOException {
    for (Status known : Status.values()) {
      if (known.label().equalsIgnoreCase(json.getText().strip())) {
        return known;
      }
    }
    throw error("unknown status " + quote(json.getText()));
  }

  private List<Rational> readVector(String member, AxisView axis) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw error("'" + member + "' must be an object of values by " + axis.kind() + " name");
    }
    Rational[] vector = new Rational[axis.size()];
    Arrays.fill(vector, Rational.ZERO);
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      Rational value = number(name);
      int k = axis.find(name).orElse(-1);
      if (k >= 0) {
        vector[k] = value;
      } else if (!value.isZero()) {
        throw error("the model has no " + axis.kind() + " " + quote(name));
      }
    }
    return List.of(vector);
  }

  private Rational number(String name) throws IOException {
    try {
      return values.parse(json.getText().strip());
    } catch (NumberFormatException failure) {
      throw error("in " + quote(name) + ", " + failure.getMessage());
    }
  }

  private SolutionFile.Claim claim() throws InputException {
    Status stated = present("status", status);
    Evidence evidence =
        switch (stated) {
          case OPTIMAL, LOCALLY_OPTIMAL ->
              new Evidence.Optimum(
                  present("objective", objective), vector("primal"), vector("dual"));
          case INFEASIBLE -> new Evidence.Infeasibility(farkas());
          case UNBOUNDED -> new Evidence.Unboundedness(vector("primal"), vector("ray"));
          default -> null;
        };
    return new SolutionFile.Claim(
        stated, Optional.ofNullable(evidence), Optional.ofNullable(tolerance));
  }

  /** Crossed bounds prove infeasibility without a vector. */
  private List<Rational> farkas() throws InputException {
    return !vectors.containsKey("farkas") && program.crossedBounds().isPresent()
        ? Collections.nCopies(program.rowCount(), Rational.ZERO)
        : vector("farkas");
  }

  private List<Rational> vector(String member) throws InputException {
    return present(member, vectors.get(member));
  }

  private <T> T present(String member, @Nullable T value) throws InputException {
    if (value == null) {
      throw new InputException(file, "the solution has no '" + member + "'");
    }
    return value;
  }

  private InputException error(String reason) {
    return new InputException(file, json.currentLocation().getLineNr(), reason);
  }
}
