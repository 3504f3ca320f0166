package io.quadflux.cobra.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.NetworkBuilder;
import io.quadflux.cobra.tree.Cursor;
import io.quadflux.cobra.tree.TreeModel;
import io.quadflux.cobra.tree.TreeReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Streams JSON to the reader of COBRApy's tree. */
public final class JsonReader extends Cursor {
  private static final int MAX_NUMBER_LENGTH = 20_000;

  private final JsonParser parser;

  private JsonReader(JsonParser parser) {
    this.parser = parser;
  }

  /** Adds the model in a text to a builder, or throws {@link FormatException}. */
  public static void read(Reader text, NetworkBuilder network) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxNumberLength(MAX_NUMBER_LENGTH)
                    .build())
            .build();
    try (JsonParser parser = factory.createParser(text)) {
      new JsonReader(parser).readDocument().addTo(network);
    }
  }

  private TreeModel readDocument() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new FormatException("the file is empty");
      }
      TreeModel model = TreeReader.read(this);
      if (parser.nextToken() != null) {
        throw problem("more text follows the model");
      }
      return model;
    } catch (JsonProcessingException e) {
      throw explain(e);
    }
  }

  @Override
  protected Shape shape() {
    return switch (parser.currentToken()) {
      case START_OBJECT -> Shape.OBJECT;
      case START_ARRAY -> Shape.LIST;
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Shape.NUMBER;
      case VALUE_NULL -> Shape.NULL;
      default -> Shape.TEXT;
    };
  }

  @Override
  protected String spelling() throws IOException {
    return parser.getText();
  }

  @Override
  protected @Nullable String nextKey() throws IOException {
    String key = parser.nextFieldName();
    if (key != null) {
      parser.nextToken();
    }
    return key;
  }

  @Override
  protected boolean nextItem() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  @Override
  protected void skip() throws IOException {
    parser.skipChildren();
  }

  @Override
  protected int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  @Override
  protected String describe(Shape shape) {
    return shape == Shape.LIST ? "a list [...]" : "an object {...}";
  }

  /** Restates a complaint of the JSON library without its advice to programmers. */
  private FormatException explain(JsonProcessingException e) {
    String said = String.valueOf(e.getOriginalMessage());
    String cause;
    if (e instanceof JsonEOFException || said.contains("end-of-input")) {
      cause = "the file ends in the middle of the model";
    } else if (e instanceof StreamConstraintsException) {
      cause = said.replaceFirst(", from `.*`", "");
    } else {
      cause = "not valid JSON: " + said.replaceFirst("(?s)(: enable| \\(for | \\(not recog).*", "");
    }
    return new FormatException(parser.currentLocation().getLineNr(), cause);
  }
}
