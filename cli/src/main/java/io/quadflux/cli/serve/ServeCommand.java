package io.quadflux.cli.serve;

import io.quadflux.cli.commands.Command;
import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Syntax;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;

/** {@code quadflux serve}. */
public final class ServeCommand implements Command {
  @Override
  public Syntax syntax() {
    return Syntax.of(
            "Edits and solves LPs for another program, which starts this as its child and speaks"
                + " the binary protocol of docs/protocol.md on standard input and output. Ends when"
                + " standard input closes.")
        .withExamples("serve");
  }

  @Override
  public ExitCode run(Arguments arguments, Console console) throws IOException {
    // What a plug-in prints must not land among the replies.
    System.setOut(console.err());
    Server.serve(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        () -> Runtime.getRuntime().halt(ExitCode.SUCCESS.number));
    return ExitCode.SUCCESS;
  }
}
