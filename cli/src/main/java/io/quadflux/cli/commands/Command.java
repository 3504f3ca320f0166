package io.quadflux.cli.commands;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.console.Failure;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Syntax;
import java.io.IOException;

/** One subcommand. What it throws is put into words by {@link Failure}. */
public interface Command {
  /** What the command accepts, and the text of its help. */
  Syntax syntax();

  ExitCode run(Arguments arguments, Console console) throws IOException;
}
