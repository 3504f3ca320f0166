package io.quadflux.model.mps;

import io.quadflux.model.InputException;
import io.quadflux.model.text.Warnings;
import java.nio.file.Path;

/**
 * The first sign of integer variables in an MPS file. It is raised only once the file is read, so
 * that nobody is told to relax a model that would be refused all the same.
 */
final class Integrality {
  private final LineScanner line;
  private long firstLine;
  private String firstSign = "";

  Integrality(LineScanner line) {
    this.line = line;
  }

  void note(String sign) {
    if (firstLine == 0) {
      firstLine = line.line();
      firstSign = sign;
    }
  }

  void settle(Path file, boolean relax, Warnings warnings) throws InputException {
    if (firstLine > 0 && !relax) {
      throw new InputException(
          file, firstLine, firstSign + " makes this an integer program; --relax reads it as an LP");
    }
    if (firstLine > 0) {
      warnings.add(firstLine, "integer variables", "are read as continuous");
    }
  }
}
