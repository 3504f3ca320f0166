package io.quadflux.model;

import io.quadflux.model.format.FileFormat;
import io.quadflux.model.lp.LpReader;
import io.quadflux.model.lp.LpWriter;
import io.quadflux.model.mps.MpsReader;
import io.quadflux.model.mps.MpsWriter;
import io.quadflux.model.parts.ProgramParts;
import io.quadflux.model.parts.QuadraticTerms;
import io.quadflux.model.portable.CommonForm;
import io.quadflux.model.portable.PortableProgram;
import io.quadflux.model.streams.DecodingReader;
import io.quadflux.model.streams.Peekable;
import io.quadflux.model.streams.ReadAhead;
import io.quadflux.model.text.Messages;
import io.quadflux.model.text.ProgramWriter;
import io.quadflux.model.text.Warnings;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What reading and writing a program take, in the MPS and LP formats alike. */
final class ProgramText {
  /** In bytes. A smaller file is read before a second thread would pay for its start. */
  private static final long READ_AHEAD_SIZE = 1 << 18;

  private ProgramText() {}

  /** Reads a file whose objective must be linear. */
  static LinearProgram readLinear(Path file, FileFormat expected, Mps.Options options)
      throws InputException {
    QuadraticTerms quadratic = new QuadraticTerms();
    if (read(file, expected, options, quadratic) instanceof LinearProgram program) {
      return program;
    }
    String reader = expected == FileFormat.LP ? "LpFile" : "Mps";
    throw new InputException(
        file,
        quadratic.firstLine(),
        "a quadratic objective does not fit a LinearProgram: use " + reader + ".readProblem");
  }

  /** Reads a file in the expected format, unless it is clearly in the other. */
  static Problem read(Path file, FileFormat expected, Mps.Options options) throws InputException {
    return read(file, expected, options, new QuadraticTerms());
  }

  private static Problem read(
      Path file, FileFormat expected, Mps.Options options, QuadraticTerms quadratic)
      throws InputException {
    Warnings warnings = new Warnings(file);
    Peekable bytes = new Peekable(InputFiles.openBytes(file));
    DecodingReader text = new DecodingReader(bytes, /* plainSpaces= */ true);
    ProgramParts parts;
    try (text) {
      FileFormat format = FileFormat.shownBy(bytes.peek()).orElse(expected);
      if (format.isMetabolic() || format == FileFormat.NL) {
        throw new InputException(
            file, "holds " + format + ", not a program in the MPS or LP format");
      }
      try (Reader in = Files.size(file) >= READ_AHEAD_SIZE ? ReadAhead.of(text) : text) {
        parts =
            format == FileFormat.LP
                ? new LpReader(file, in, warnings).read(options.relax, quadratic)
                : new MpsReader(file, in, warnings).read(options.relax, quadratic);
      }
    } catch (IOException failure) {
      throw InputException.from(file, 0, failure);
    }
    if (text.usedCodePage()) {
      warnings.add(0, "the file", DecodingReader.GUESSED);
    }
    warnings.sendTo(options.warnings);
    return quadratic.addTo(assemble(parts));
  }

  /** Writes a file that reads back as the same program, or none. */
  static void writeUnchanged(Problem program, CommonForm form, Path file) throws IOException {
    ProgramWriter writer = writer(program, form, file, /* portable= */ false);
    List<String> changes = new ArrayList<>();
    writer.changes().sendTo(changes::add);
    if (!changes.isEmpty()) {
      throw new IOException(
          String.join("; ", changes) + "; write with a warning listener to accept that");
    }
    AtomicOutput.writeText(file, writer::writeTo);
  }

  /** Writes every digit, and says what the format cannot hold and what others will not read. */
  static void write(Problem program, CommonForm form, Path file, Consumer<String> warnings)
      throws IOException {
    ProgramWriter writer = writer(program, form, file, /* portable= */ false);
    AtomicOutput.writeText(file, writer::writeTo);
    writer.changes().sendTo(warnings);
    List<String> obstacles = form.obstacles(program.linearPart(), writer);
    if (!obstacles.isEmpty()) {
      String notice =
          "Clp, glpsol or HiGHS may refuse or misread this file ("
              + String.join(", ", obstacles)
              + "); 'convert --portable' writes one that they read";
      warnings.accept(Messages.locate(file, 0, notice));
    }
  }

  static void writePortable(Problem program, CommonForm form, Path file, Consumer<String> warnings)
      throws IOException {
    Warnings changes = new Warnings(file);
    Problem portable = PortableProgram.of(writable(program, form, file), form, file, changes);
    ProgramWriter writer = writer(portable, form, file, /* portable= */ true);
    AtomicOutput.writeText(file, writer::writeTo);
    changes.sendTo(warnings);
    writer.changes().sendTo(warnings);
  }

  private static ProgramWriter writer(Problem problem, CommonForm form, Path file, boolean portable)
      throws IOException {
    Problem program = writable(problem, form, file);
    return form == CommonForm.LP
        ? new LpWriter(program, file)
        : new MpsWriter(program, file, portable);
  }

  private static Problem writable(Problem problem, CommonForm form, Path file) throws IOException {
    if (problem instanceof NonlinearProgram) {
      throw new IOException(Messages.locate(file, 0, form + " cannot hold a nonlinear problem"));
    }
    return problem;
  }

  static LinearProgram assemble(ProgramParts parts) {
    Axis rows = axis("row", parts.rows());
    return new LinearProgram(
        parts.name(),
        axis("column", parts.columns()),
        rows,
        SparseMatrix.of(rows.size(), parts.matrix()),
        new Objective(parts.sense(), parts.costs(), parts.constant()));
  }

  private static Axis axis(String kind, ProgramParts.Bounded part) {
    return new Axis(kind, part.names(), part.lower(), part.upper());
  }
}
