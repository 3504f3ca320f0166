package io.quadflux.cli;

import java.io.IOException;

/** One subcommand. What it throws is put into words by {@link Failure}. */
interface Command {
  /** What the command accepts, and the text of its help. */
  Syntax syntax();

  ExitCode run(Arguments arguments, Console console) throws IOException;
}
