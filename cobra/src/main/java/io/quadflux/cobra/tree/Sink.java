package io.quadflux.cobra.tree;

import java.io.IOException;

/** Takes a stream of objects, lists and scalars, and spells it in some format. */
public interface Sink {
  /** Begins an object, whose members are each a key and then a value. */
  void startObject() throws IOException;

  /** Ends an object. */
  void endObject() throws IOException;

  /** Begins a list. */
  void startList() throws IOException;

  /** Ends a list. */
  void endList() throws IOException;

  /** Writes a key, and returns this sink for its value. */
  Sink key(String key) throws IOException;

  /** Writes a text. */
  void text(String text) throws IOException;

  /** Writes a decimal as a number, and a fraction, p/q, as a text. */
  void number(String spelling) throws IOException;
}
