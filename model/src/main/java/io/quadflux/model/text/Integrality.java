package io.quadflux.model.text;

import io.quadflux.model.InputException;
import java.nio.file.Path;

/**
 * The first sign of integer variables in a file. It is raised only once the file is read, so that
 * nobody is told to relax a model that would be refused all the same.
 */
public final class Integrality {
  private long firstLine;
  private String firstSign = "";

  public void note(long line, String sign) {
    if (firstLine == 0) {
      firstLine = line;
      firstSign = sign;
    }
  }

  public void settle(Path file, boolean relax, Warnings warnings) throws InputException {
    if (firstLine > 0 && !relax) {
      throw new InputException(
          file, firstLine, firstSign + " makes this an integer program; --relax reads it as an LP");
    }
    if (firstLine > 0) {
      warnings.add(firstLine, "integer variables", "are read as continuous");
    }
  }
}
