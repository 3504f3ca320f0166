package io.quadflux.model;

import io.quadflux.arith.Rational;
import io.quadflux.model.solution.SolutionReader;
import io.quadflux.model.solution.SolutionWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;

/** Reads and writes solutions as JSON. Values are strings, so that no JSON reader rounds them. */
public final class SolutionFile {
  /** The version of the format that this release writes, and the latest that it reads. */
  public static final int FORMAT = 1;

  private SolutionFile() {}

  /**
   * What a solution file says, none of it checked: pass the evidence to {@link ExactCheck}.
   *
   * @param status the stated status
   * @param evidence its vectors, present exactly where the status is a conclusion
   * @param tolerance the tolerance at which the file says that it was checked
   */
  public record Claim(Status status, Optional<Evidence> evidence, Optional<Rational> tolerance) {}

  /** Writes a whole solution. */
  public static void write(Solution solution, Path file) throws IOException {
    AtomicOutput.writeText(file, out -> SolutionWriter.writeWhole(solution, out));
  }

  /** Returns a solution without its vectors, as one line of ASCII with no line end. */
  public static String summary(Solution solution) {
    StringWriter out = new StringWriter();
    try {
      SolutionWriter.writeSummary(solution, out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return out.toString();
  }

  /** Reads a solution of a program. A column or row that a vector leaves out is zero. */
  public static Claim read(Path file, LinearProgram program) throws InputException {
    try (Reader in = InputFiles.openText(file)) {
      return SolutionReader.read(file, in, program);
    } catch (IOException failure) {
      throw InputException.from(file, 0, failure);
    }
  }
}
