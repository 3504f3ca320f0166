package io.quadflux.cli.serve;

/** An operation that cannot be carried out as it was sent, and has changed nothing. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
