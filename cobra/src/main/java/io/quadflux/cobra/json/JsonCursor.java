package io.quadflux.cobra.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.quadflux.arith.Rational;
import io.quadflux.cobra.expression.GrowthFormula;
import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.FormatException;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A position in a JSON stream, which reads the value there as a text or an exact amount. */
final class JsonCursor implements Closeable {
  private static final int MAX_DEPTH = 200;
  private static final int MAX_NUMBER_LENGTH = 20_000;

  /** Reads the object at the cursor, up to its closing brace. */
  interface ObjectReader {
    void read() throws IOException;
  }

  private final JsonParser parser;

  /** An ME model spells the same few thousand amounts over and over; each is parsed once. */
  private final Map<String, Amount> amounts = new HashMap<>();

  /** The symbols of the expressions so far, each with the line of its first use. */
  private final Map<String, Integer> symbols = new LinkedHashMap<>();

  JsonCursor(Reader text) throws IOException {
    parser =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxNumberLength(MAX_NUMBER_LENGTH)
                    .build())
            .build()
            .createParser(text);
  }

  void next() throws IOException {
    if (parser.nextToken() == null) {
      throw new FormatException("the file is empty");
    }
  }

  /** Moves to the value of the object's next key and returns the key, or null at the end. */
  @Nullable String nextKey() throws IOException {
    String key = parser.nextFieldName();
    if (key != null) {
      parser.nextToken();
    }
    return key;
  }

  void expect(JsonToken token, String what) {
    if (!parser.hasToken(token)) {
      throw problem(
          what
              + " must be "
              + (token == JsonToken.START_ARRAY ? "a list [...]" : "an object {...}"));
    }
  }

  void expectEnd() throws IOException {
    if (parser.nextToken() != null) {
      throw problem("more text follows the model");
    }
  }

  void forEachObject(String key, ObjectReader reader) throws IOException {
    expect(JsonToken.START_ARRAY, "\"" + key + "\"");
    String element = "each of the " + key;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      expect(JsonToken.START_OBJECT, element);
      reader.read();
    }
  }

  void skip() throws IOException {
    parser.skipChildren();
  }

  /** Skips null, [] or {}; any other value gives false and leaves the cursor inside it. */
  boolean skipIfEmpty() throws IOException {
    return parser.hasToken(JsonToken.VALUE_NULL)
        || (parser.currentToken().isStructStart() && parser.nextToken().isStructEnd());
  }

  /** Returns a value that must be a text, a number or null, which is the empty text. */
  String text(String key) throws IOException {
    if (!parser.currentToken().isScalarValue()) {
      throw problem("\"" + key + "\" must be a text");
    }
    return label();
  }

  /** Returns a value that only labels something, or the empty text if it is no scalar. */
  String label() throws IOException {
    String text = parser.getValueAsString("");
    skip();
    return text;
  }

  /** Skips the value, and returns its member of a given key if it is an object that has one. */
  @Nullable String member(String wanted) throws IOException {
    String found = null;
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      for (String key = nextKey(); key != null; key = nextKey()) {
        if (key.equals(wanted) && parser.hasToken(JsonToken.VALUE_STRING)) {
          found = parser.getText();
        }
        skip();
      }
    }
    skip();
    return found;
  }

  Amount amount(String key) throws IOException {
    if (!parser.currentToken().isNumeric() && !parser.hasToken(JsonToken.VALUE_STRING)) {
      throw problem("\"" + key + "\" must be a number, not " + parser.getText());
    }
    String text = parser.getText();
    Amount amount = amounts.get(text);
    if (amount == null) {
      try {
        amount = parse(text);
      } catch (IllegalArgumentException e) {
        throw problem("\"" + key + "\": " + e.getMessage());
      }
      amounts.put(text, amount);
    }
    return amount;
  }

  private Amount parse(String text) {
    if (parser.currentToken().isNumeric()) {
      return Amount.parse(text);
    }
    if (text.indexOf('*') < 0) {
      try {
        return Amount.parse(text);
      } catch (NumberFormatException e) {
        return parseExpression(text);
      }
    }
    return parseExpression(text);
  }

  private Amount parseExpression(String text) {
    GrowthFormula expression = GrowthFormula.parse(text);
    if (expression.symbol().isEmpty()) {
      return new Amount.Finite(expression.at(Rational.ONE));
    }
    symbols.putIfAbsent(expression.symbol().get(), line());
    return new Amount.Formula(expression);
  }

  /**
   * Demands that all expressions use one symbol: the one the file declares, or else COBRAme's and
   * coralME's usual {@code mu}, possibly numbered. Any other word is more likely a slip.
   */
  void checkSymbol(@Nullable String declared) {
    String expected = declared;
    for (Map.Entry<String, Integer> use : symbols.entrySet()) {
      String symbol = use.getKey();
      if (expected == null && symbol.matches("(mu|\u03bc)\\d*")) {
        expected = symbol;
      }
      if (!symbol.equals(expected)) {
        throw new FormatException(
            use.getValue(),
            "'"
                + symbol
                + "' is neither a number nor the growth rate, which is "
                + (expected == null ? "mu unless global_info.growth_key names it" : expected));
      }
    }
  }

  int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  FormatException problem(String cause) {
    return new FormatException(line(), cause);
  }

  /** Restates a complaint of the JSON library without its advice to programmers. */
  FormatException explain(JsonProcessingException e) {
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

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
