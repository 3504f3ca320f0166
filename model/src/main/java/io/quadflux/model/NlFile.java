package io.quadflux.model;

import io.quadflux.model.nl.NlReader;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads AMPL's .nl files, text or binary, as AMPL, Pyomo and JuMP write them. Columns are named v0,
 * v1, ... and rows c0, c1, ..., unless a .col and a .row file beside the model name them.
 */
public final class NlFile {
  private NlFile() {}

  /** Returns a {@link NonlinearProgram}, or a {@link LinearProgram} if that is all there is. */
  public static Problem read(Path file) throws InputException {
    return read(file, false, warning -> {});
  }

  /**
   * As {@link #read(Path)}.
   *
   * @param relax whether to read integer variables as continuous, and not refuse them
   * @param warnings is given a line for each part of the files that is not used
   */
  public static Problem read(Path file, boolean relax, Consumer<String> warnings)
      throws InputException {
    NlReader reader = NlReader.read(file, relax, warnings);
    NonlinearProgram program = reader.addTo(ProgramText.assemble(reader.linearParts()));
    return program.isLinear() ? program.linearPart() : program;
  }
}
