package io.quadflux.cobra.tree;

import io.quadflux.cobra.network.FormatException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A position at a value in a stream of objects, lists and scalars. Whoever is handed an object or a
 * list either walks it to its end or skips it.
 */
public abstract class Cursor {
  /** How deep values may nest. */
  public static final int MAX_DEPTH = 200;

  /** What a value is. A text may still spell a number. */
  public enum Shape {
    OBJECT,
    LIST,
    TEXT,
    NUMBER,
    NULL
  }

  /** Reads the object at the cursor, up to its end. */
  interface ObjectReader {
    void read() throws IOException;
  }

  /** Returns the shape of the value. */
  protected abstract Shape shape();

  /** Returns a scalar as it is spelled. */
  protected abstract String spelling() throws IOException;

  /** Moves to the value of the object's next key and returns the key, or null at the end. */
  protected abstract @Nullable String nextKey() throws IOException;

  /** Moves to the list's next item, or returns false at the end. */
  protected abstract boolean nextItem() throws IOException;

  /** Moves to the end of the value. */
  protected abstract void skip() throws IOException;

  /** Returns the line of the value, counted from 1. */
  protected abstract int line();

  /** Returns how a message names an object or a list. */
  protected abstract String describe(Shape shape);

  /** Returns whether the value is one that stands for an object or list with no members. */
  protected boolean isOmitted() {
    return false;
  }

  /** Returns a fault at the value. */
  protected final FormatException problem(String cause) {
    return new FormatException(line(), cause);
  }

  final boolean isScalar() {
    return shape() != Shape.OBJECT && shape() != Shape.LIST;
  }

  final void expect(Shape wanted, String what) {
    if (shape() != wanted) {
      throw problem(what + " must be " + describe(wanted));
    }
  }

  /** Returns the first key, or skips a value that is no object and returns null. */
  final @Nullable String firstKey() throws IOException {
    if (shape() == Shape.OBJECT) {
      return nextKey();
    }
    skip();
    return null;
  }

  /** Moves to the first item, or skips a value that is no list and returns false. */
  final boolean firstItem() throws IOException {
    if (shape() == Shape.LIST) {
      return nextItem();
    }
    skip();
    return false;
  }

  final void forEachObject(String key, ObjectReader reader) throws IOException {
    if (!isOmitted()) {
      expect(Shape.LIST, "\"" + key + "\"");
    }
    String element = "each of the " + key;
    for (boolean more = firstItem(); more; more = nextItem()) {
      expect(Shape.OBJECT, element);
      reader.read();
    }
  }

  /** Other tools keep further constraints under keys of their own, which must not vanish. */
  final void skipUnlessItConstrains(String key) throws IOException {
    String lower = key.toLowerCase(Locale.ROOT);
    if (lower.contains("constraint")
        || lower.contains("coupling")
        || lower.startsWith("objective")
        || lower.endsWith("bound")) {
      int line = line();
      if (!skipIfEmpty()) {
        throw new FormatException(line, "\"" + key + "\" may change the LP and is not supported");
      }
    } else {
      skip();
    }
  }

  private boolean skipIfEmpty() throws IOException {
    return switch (shape()) {
      case OBJECT -> nextKey() == null;
      case LIST -> !nextItem();
      default -> shape() == Shape.NULL;
    };
  }

  /** Returns a value that must be a text, a number or null, which is the empty text. */
  final String text(String key) throws IOException {
    if (!isScalar()) {
      throw problem("\"" + key + "\" must be a text");
    }
    return label();
  }

  /** Returns a value that only labels something, or the empty text if it is no scalar. */
  final String label() throws IOException {
    String text = isScalar() && shape() != Shape.NULL ? spelling() : "";
    skip();
    return text;
  }

  /** Returns the scalar members of an object, and none of any other value. */
  final Map<String, String> labels() throws IOException {
    Map<String, String> labels = new LinkedHashMap<>();
    for (String key = firstKey(); key != null; key = nextKey()) {
      if (isScalar()) {
        labels.put(key, label());
      } else {
        skip();
      }
    }
    return labels;
  }
}
