package io.quadflux.cobra.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.quadflux.arith.Rational;
import io.quadflux.cobra.network.Balances;
import io.quadflux.cobra.network.Network;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes COBRApy's JSON with every digit. A fraction that has no decimal is a string, p/q. */
public final class JsonWriter {
  private final JsonGenerator json;
  private final Network network;
  private final LinearProgram program;

  private JsonWriter(JsonGenerator json, Network network, LinearProgram program) {
    this.json = json;
    this.network = network;
    this.program = program;
  }

  /** Writes a model that has no growth terms. */
  public static void write(Network network, Writer out, Consumer<String> warnings)
      throws IOException {
    LinearProgram program = Balances.only(network.fixed(), warnings);
    if (program.sense() == Sense.MINIMIZE) {
      warnings.accept("COBRApy ignores \"objective_direction\" in JSON; tell it to minimise");
    }
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      new JsonWriter(json, network, program).writeModel();
    }
  }

  private void writeModel() throws IOException {
    json.writeStartObject();
    json.writeStringField("id", program.name());
    json.writeStringField("version", "1");
    if (program.sense() == Sense.MINIMIZE) {
      json.writeStringField("objective_direction", "min");
    }
    json.writeArrayFieldStart("metabolites");
    for (int i = 0; i < program.rowCount(); i++) {
      json.writeStartObject();
      json.writeStringField("id", program.rowName(i));
      json.writeStringField("name", network.metaboliteName(i));
      json.writeStringField("compartment", "c");
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("reactions");
    for (int j = 0; j < program.columnCount(); j++) {
      writeReaction(j);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("genes");
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void writeReaction(int j) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", program.columnName(j));
    json.writeStringField("name", network.reactionName(j));
    json.writeObjectFieldStart("metabolites");
    for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
      writeNumber(program.rowName(program.entryRow(k)), program.entryValue(k));
    }
    json.writeEndObject();
    writeBound("lower_bound", program.columnLower(j), "-inf");
    writeBound("upper_bound", program.columnUpper(j), "inf");
    json.writeStringField("gene_reaction_rule", "");
    if (!program.cost(j).isZero()) {
      writeNumber("objective_coefficient", program.cost(j));
    }
    json.writeEndObject();
  }

  private void writeBound(String key, @Nullable Rational value, String absent) throws IOException {
    if (value == null) {
      json.writeStringField(key, absent);
    } else {
      writeNumber(key, value);
    }
  }

  private void writeNumber(String key, Rational value) throws IOException {
    String text = value.toString();
    json.writeFieldName(key);
    if (text.contains("/")) {
      json.writeString(text);
    } else {
      json.writeNumber(text);
    }
  }
}
