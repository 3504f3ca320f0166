package io.quadflux.cli.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.quadflux.cli.syntax.Option;
import java.io.IOException;
import java.io.StringWriter;

/** A command's result as one JSON object on one line. */
public final class JsonLine {
  public static final Option<String> FLAG =
      Option.flag("--json", "Print each result as one line of JSON.");

  /** Writes the members of the object. */
  public interface Members {
    void write(JsonGenerator json) throws IOException;
  }

  private JsonLine() {}

  public static String of(Members members) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      members.write(json);
      json.writeEndObject();
    }
    return text.toString();
  }
}
