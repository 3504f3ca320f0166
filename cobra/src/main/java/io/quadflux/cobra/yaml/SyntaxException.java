package io.quadflux.cobra.yaml;

/** A text is no YAML, which another reading of it may mend. */
final class SyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;

  SyntaxException(int line, String cause) {
    super("not valid YAML: " + cause);
    this.line = line;
  }

  int line() {
    return line;
  }
}
