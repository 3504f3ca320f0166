package io.quadflux.cobra.yaml;

import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.tree.Cursor;
import io.quadflux.cobra.tree.TreeModel;
import io.quadflux.cobra.tree.TreeReader;
import io.quadflux.cobra.yaml.Tokens.Kind;
import io.quadflux.cobra.yaml.Tokens.Token;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows YAML as objects, lists and scalars. Mappings and {@code !!omap}s are both objects. */
final class YamlCursor extends Cursor {
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  /** What the cursor can be inside. */
  private enum Level {
    OBJECT_OR_LIST,
    PAIRS,
    /** One item of an {@code !!omap}, whose end is not the object's. */
    PAIR
  }

  private final Tokens tokens;
  private final Deque<Level> levels = new ArrayDeque<>();
  private Token value;

  private YamlCursor(Tokens tokens) {
    this.tokens = tokens;
    value = enter(tokens.nextExpanded());
  }

  /** Reads a model, or throws {@link SyntaxException} or {@link FormatException}. */
  static TreeModel read(String text) throws IOException {
    YamlCursor cursor = new YamlCursor(new Tokens(text));
    if (cursor.shape() == Shape.NULL) {
      throw new FormatException("the file is empty");
    }
    TreeModel model = TreeReader.read(cursor);
    while (cursor.nextItem() && cursor.value.kind() != Kind.END_OF_TEXT) {
      if (!cursor.isOmitted()) {
        throw cursor.problem("another document follows the model");
      }
    }
    return model;
  }

  private Token enter(Token token) {
    if (token.kind().opens()) {
      levels.push(token.kind() == Kind.PAIRS ? Level.PAIRS : Level.OBJECT_OR_LIST);
    }
    return token;
  }

  @Override
  protected Shape shape() {
    return switch (value.kind()) {
      case MAPPING, PAIRS -> Shape.OBJECT;
      case SEQUENCE -> Shape.LIST;
      case QUOTED -> Shape.TEXT;
      case PLAIN -> shapeOfPlain(value.text());
      case END, ALIAS, END_OF_TEXT -> Shape.NULL;
    };
  }

  /** What begins as a number does, and has no operator, is meant as one. */
  private static Shape shapeOfPlain(String text) {
    if (NULLS.contains(text)) {
      return Shape.NULL;
    }
    char first = text.charAt(text.length() > 1 && text.charAt(0) == '-' ? 1 : 0);
    boolean isNumber = (first == '.' || Character.isDigit(first)) && !hasOperator(text);
    return isNumber ? Shape.NUMBER : Shape.TEXT;
  }

  private static boolean hasOperator(String text) {
    for (int k = 1; k < text.length(); k++) {
      char c = text.charAt(k);
      boolean sign = (c == '+' || c == '-') && "eEdD".indexOf(text.charAt(k - 1)) < 0;
      if (sign || c == '/' || c == '*' || c == ' ') {
        return true;
      }
    }
    return false;
  }

  @Override
  protected boolean isOmitted() {
    return value.kind() == Kind.PLAIN && value.text().isEmpty();
  }

  @Override
  protected String spelling() {
    return value.text();
  }

  @Override
  protected @Nullable String nextKey() {
    while (true) {
      value = tokens.nextExpanded();
      if (value.kind() == Kind.END) {
        if (levels.pop() != Level.PAIR) {
          return null;
        }
      } else if (levels.peek() == Level.PAIRS) {
        if (value.kind() != Kind.MAPPING) {
          throw problem("each item of an !!omap must be '- key: value'");
        }
        levels.push(Level.PAIR);
      } else {
        String key = key();
        value = enter(tokens.nextExpanded());
        return key;
      }
    }
  }

  private String key() {
    if (value.kind().opens()) {
      throw new SyntaxException(line(), "a key must be a text");
    }
    if (value.kind() == Kind.PLAIN && value.text().equals("<<")) {
      throw problem("the merge key << is not supported; write its keys out");
    }
    return value.text();
  }

  @Override
  protected boolean nextItem() {
    value = enter(tokens.nextExpanded());
    if (value.kind() == Kind.END) {
      levels.pop();
    }
    return value.kind() != Kind.END;
  }

  @Override
  protected void skip() {
    if (value.kind().opens()) {
      levels.pop();
      for (int depth = 1; depth > 0; ) {
        value = tokens.next();
        depth += value.kind().opens() ? 1 : value.kind() == Kind.END ? -1 : 0;
      }
    }
  }

  @Override
  protected int line() {
    return value.line();
  }

  @Override
  protected String describe(Shape shape) {
    return shape == Shape.LIST ? "a list" : "a mapping or an !!omap";
  }
}
