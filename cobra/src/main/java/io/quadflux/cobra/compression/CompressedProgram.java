package io.quadflux.cobra.compression;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import java.util.List;

/**
 * An LP with the same feasible fluxes as a larger one.
 *
 * @param program its last row is free, and repeats the objective without its constant
 * @param images for each column of the larger LP, its flux in terms of this one's
 */
public record CompressedProgram(LinearProgram program, List<Image> images) {
  /** A flux that is a ratio times that of a column. */
  public record Image(int column, Rational ratio) {
    static final Image BLOCKED = new Image(-1, Rational.ZERO);

    /** Returns whether the flux is zero at every feasible point. */
    public boolean isBlocked() {
      return ratio.isZero();
    }
  }
}
