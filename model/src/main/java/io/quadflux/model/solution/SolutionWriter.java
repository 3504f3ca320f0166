package io.quadflux.model.solution;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.quadflux.arith.Rational;
import io.quadflux.arith.VectorText;
import io.quadflux.model.Evidence;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Solution;
import io.quadflux.model.SolutionFile;
import io.quadflux.model.StepReport;
import io.quadflux.model.parts.AxisView;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes one {@link SolutionFile}. */
public final class SolutionWriter {
  private static final int ERROR_DIGITS = 2;

  /** A step's objective is a progress report, which needs no more digits than Quad has. */
  private static final int STEP_DIGITS = 34;

  private static final int MEASUREMENT_PLACES = 6;
  private static final double MEASUREMENT_SCALE = 1e6;
  private static final int LAST_ASCII = 127;

  private final Solution solution;
  private final JsonGenerator json;
  private final VectorText values = new VectorText();

  private SolutionWriter(Solution solution, JsonGenerator json) {
    this.solution = solution;
    this.json = json;
  }

  public static void writeSummary(Solution solution, Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.setHighestNonEscapedChar(LAST_ASCII);
      json.writeStartObject();
      new SolutionWriter(solution, json).writeVerdict();
      json.writeEndObject();
    }
  }

  public static void writeWhole(Solution solution, Writer out) throws IOException {
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      SolutionWriter writer = new SolutionWriter(solution, json);
      json.writeStartObject();
      writer.writeVerdict();
      writer.writeVectors();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void writeVerdict() throws IOException {
    json.writeNumberField("format", SolutionFile.FORMAT);
    json.writeStringField("model", solution.program().name());
    json.writeStringField("strategy", solution.strategy());
    json.writeStringField("status", solution.status().label());
    if (solution.evidence().orElse(null) instanceof Evidence.Optimum optimum) {
      json.writeStringField("objective", values.format(optimum.objective()));
    }
    json.writeStringField("tolerance", solution.tolerance().toString());
    json.writeObjectFieldStart("errors");
    if (solution.check().isPresent()) {
      for (Map.Entry<String, Rational> error : solution.check().get().errors().entrySet()) {
        json.writeStringField(error.getKey(), error.getValue().round(ERROR_DIGITS).toString());
      }
    }
    json.writeEndObject();
    if (solution.note().isPresent()) {
      json.writeStringField("note", solution.note().get());
    }
    json.writeObjectFieldStart("seconds");
    writeMeasurement("read", solution.readSeconds());
    writeMeasurement("solve", solution.solveSeconds());
    json.writeEndObject();
    json.writeArrayFieldStart("steps");
    for (StepReport step : solution.steps()) {
      writeStep(step);
    }
    json.writeEndArray();
  }

  private void writeStep(StepReport step) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", step.name());
    json.writeStringField("arithmetic", step.arithmetic());
    json.writeStringField("status", step.status().label());
    json.writeNumberField("iterations", step.iterations());
    writeMeasurement("seconds", step.seconds());
    Rational objective = step.objective();
    if (objective != null) {
      json.writeStringField("objective", objective.round(STEP_DIGITS).toString());
    }
    json.writeStringField("pinf", brief(step.pinf()));
    json.writeStringField("dinf", brief(step.dinf()));
    if (!step.details().isEmpty()) {
      json.writeObjectFieldStart("details");
      for (Map.Entry<String, Double> detail : step.details().entrySet()) {
        writeMeasurement(detail.getKey(), detail.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  /** Writes a time to the microsecond, or a count, as a JSON number. */
  private void writeMeasurement(String name, double value) throws IOException {
    json.writeFieldName(name);
    double scaled = value * MEASUREMENT_SCALE;
    if (Math.abs(scaled) >= 1 && Math.abs(scaled) < (double) Long.MAX_VALUE) {
      json.writeNumber(Rational.decimal(Math.round(scaled), -MEASUREMENT_PLACES).toString());
    } else if (Double.isFinite(value)) {
      json.writeNumber(brief(value));
    } else {
      json.writeNull();
    }
  }

  private static String brief(double value) {
    if (Double.isFinite(value)) {
      return Rational.exactly(value).round(ERROR_DIGITS).toString();
    }
    return Double.isNaN(value) ? "nan" : "inf";
  }

  private void writeVectors() throws IOException {
    LinearProgram program = solution.program();
    Evidence evidence = solution.evidence().orElse(null);
    if (evidence instanceof Evidence.Optimum optimum) {
      writeVector("primal", AxisView.columns(program), optimum.primal());
      writeVector("dual", AxisView.rows(program), optimum.dual());
    } else if (evidence instanceof Evidence.Infeasibility infeasibility) {
      writeVector("farkas", AxisView.rows(program), infeasibility.farkas());
    } else if (evidence instanceof Evidence.Unboundedness unboundedness) {
      writeVector("primal", AxisView.columns(program), unboundedness.primal());
      writeVector("ray", AxisView.columns(program), unboundedness.ray());
    }
  }

  private void writeVector(String name, AxisView axis, List<Rational> vector) throws IOException {
    json.writeObjectFieldStart(name);
    for (int k = 0; k < axis.size(); k++) {
      json.writeStringField(axis.name(k), values.format(vector.get(k)));
    }
    json.writeEndObject();
  }
}
