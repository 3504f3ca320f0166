package io.quadflux.cobra.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.quadflux.cobra.network.Network;
import io.quadflux.cobra.tree.Sink;
import io.quadflux.cobra.tree.TreeWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;

/** Writes COBRApy's JSON. It is all ASCII, since COBRApy opens it in the system's code page. */
public final class JsonWriter implements Sink {
  private static final int LAST_ASCII = 127;

  private final JsonGenerator json;

  private JsonWriter(JsonGenerator json) {
    this.json = json;
  }

  /** Writes a model that has no growth terms. */
  public static void write(Network network, Writer out, Consumer<String> warnings)
      throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.setHighestNonEscapedChar(LAST_ASCII);
      json.writeStartObject();
      TreeWriter.write(network, new JsonWriter(json), warnings);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  @Override
  public void startObject() throws IOException {
    json.writeStartObject();
  }

  @Override
  public void endObject() throws IOException {
    json.writeEndObject();
  }

  @Override
  public void startList() throws IOException {
    json.writeStartArray();
  }

  @Override
  public void endList() throws IOException {
    json.writeEndArray();
  }

  @Override
  public Sink key(String key) throws IOException {
    json.writeFieldName(key);
    return this;
  }

  @Override
  public void text(String text) throws IOException {
    json.writeString(text);
  }

  @Override
  public void number(String spelling) throws IOException {
    if (spelling.contains("/")) {
      json.writeString(spelling);
    } else {
      json.writeNumber(spelling);
    }
  }
}
