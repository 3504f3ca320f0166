package io.quadflux.model;

import io.quadflux.model.mps.MpsReader;
import io.quadflux.model.parts.ProgramParts;
import io.quadflux.model.streams.DecodingReader;
import io.quadflux.model.streams.ReadAhead;
import io.quadflux.model.text.Warnings;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** What reading a program from text takes, whatever the format. */
final class ProgramText {
  /** In bytes. A smaller file is read before a second thread would pay for its start. */
  private static final long READ_AHEAD_SIZE = 1 << 18;

  private ProgramText() {}

  static LinearProgram read(Path file, boolean relax, Consumer<String> listener)
      throws InputException {
    Warnings warnings = new Warnings(file);
    DecodingReader text = new DecodingReader(InputFiles.openBytes(file), /* plainSpaces= */ true);
    ProgramParts parts;
    try (text;
        Reader in = Files.size(file) >= READ_AHEAD_SIZE ? ReadAhead.of(text) : text) {
      parts = new MpsReader(file, in, warnings).read(relax);
    } catch (IOException failure) {
      throw InputException.from(file, 0, failure);
    }
    if (text.usedCodePage()) {
      warnings.add(0, "the file", DecodingReader.GUESSED);
    }
    warnings.sendTo(listener);
    return assemble(parts);
  }

  private static LinearProgram assemble(ProgramParts parts) {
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
