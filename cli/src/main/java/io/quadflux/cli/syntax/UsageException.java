package io.quadflux.cli.syntax;

/** A command line that makes no sense. The message is shown as it is, on one line. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
