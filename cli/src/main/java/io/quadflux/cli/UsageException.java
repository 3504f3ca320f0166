package io.quadflux.cli;

/** A command line that makes no sense. The message is shown as it is, on one line. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
