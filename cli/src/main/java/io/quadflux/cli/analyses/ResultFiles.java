package io.quadflux.cli.analyses;

import io.quadflux.cli.console.Console;
import io.quadflux.cli.console.ExitCode;
import io.quadflux.cli.files.Outputs;
import io.quadflux.cli.syntax.Arguments;
import io.quadflux.cli.syntax.Option;
import io.quadflux.cli.syntax.Values;
import io.quadflux.model.AtomicOutput;
import java.awt.AWTError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The spreadsheet and the plot of an analysis of many LPs, and the journal on the way to them. */
final class ResultFiles {
  static final Option<Path> PLOT =
      Option.value("--plot", "FILE.svg", ResultFiles::svgPath, "Draw the result.");

  /** Work that may fail on a file. */
  interface Action<T> {
    T run(Path file) throws IOException;
  }

  /** Draws a plot. */
  interface Plot {
    String svg() throws IOException;
  }

  private final Console console;
  private final Optional<Path> table;
  private final Optional<Path> journal;
  private final Optional<Path> plot;

  /** Refuses paths that cannot be written, so make this before reading the model. */
  ResultFiles(Arguments arguments, Console console, Option<Path> tableOption, Path model)
      throws IOException {
    this.console = console;
    this.table = arguments.find(tableOption);
    this.plot = arguments.find(PLOT);
    // A pipe or a device has no folder in which to keep a journal.
    this.journal =
        table.filter(path -> !AtomicOutput.isDevice(path)).map(path -> Path.of(path + ".journal"));
    List<Path> taken = Scenario.inputs(arguments, model);
    for (Path file : Stream.concat(table.stream(), plot.stream()).toList()) {
      Outputs.check(file, taken);
      taken.add(file);
    }
  }

  /** Returns the option that names the spreadsheet of some results. */
  static Option<Path> tableOption(String name, String results) {
    return Option.value(
        name,
        "FILE.csv",
        Values.PATH,
        "Write the "
            + results
            + ". Until all are known they collect in FILE.csv.journal, from which the same"
            + " command resumes.");
  }

  Optional<Path> table() {
    return table;
  }

  /** Runs an analysis until it ends or Ctrl-C stops it, on the journal if there is one. */
  <R> R run(Supplier<R> plainly, Action<R> onJournal) {
    return console
        .stop()
        .interruptible(
            () -> {
              try {
                return journal.isPresent() ? onJournal.run(journal.get()) : plainly.get();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  void draw(Plot picture) throws IOException {
    if (plot.isPresent()) {
      System.setProperty("java.awt.headless", "true");
      try {
        String svg = picture.svg();
        AtomicOutput.writeText(plot.get(), out -> out.write(svg));
      } catch (LinkageError | InternalError | AWTError noFonts) {
        throw new IOException(
            plot.get()
                + ": not drawn: this Java cannot measure text; install fontconfig and a font",
            noFonts);
      }
    }
  }

  /** Says of each file that was asked for that it is not written. */
  void skip(String reason) {
    Stream.concat(table.stream(), plot.stream())
        .forEach(file -> console.warn(file + ": not written: " + reason));
  }

  /** Ends the journal, unless there is more to find. */
  ExitCode finish(boolean isSettled) throws IOException {
    if (journal.isPresent() && isSettled) {
      Files.deleteIfExists(journal.get());
    } else if (journal.isPresent()) {
      console.warn("the same command resumes from " + journal.get());
    }
    return ExitCode.concluded(isSettled);
  }

  private static Path svgPath(String text) {
    if (text.matches("(?i).*\\.(png|pdf|jpe?g|eps|tiff?)")) {
      throw new IllegalArgumentException("a plot is SVG, so give a name that ends in .svg");
    }
    return Values.PATH.apply(text);
  }
}
