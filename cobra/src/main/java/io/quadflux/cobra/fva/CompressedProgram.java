package io.quadflux.cobra.fva;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import java.util.List;

/**
 * An LP with the same feasible fluxes as a larger one.
 *
 * @param program its last row is free, and repeats the objective without its constant
 * @param images for each column of the larger LP, its flux in terms of this one's
 */
record CompressedProgram(LinearProgram program, List<Image> images) {
  /** A flux that is a ratio times that of a column. */
  record Image(int column, Rational ratio) {
    static final Image BLOCKED = new Image(-1, Rational.ZERO);

    boolean isBlocked() {
      return ratio.isZero();
    }
  }
}
