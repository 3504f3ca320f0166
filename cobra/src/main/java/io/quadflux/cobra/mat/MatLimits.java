package io.quadflux.cobra.mat;

import io.quadflux.cobra.network.FormatException;

/** How large a MAT file may be, and how deep its cells may nest. */
final class MatLimits {
  /** Far above any published model, and within what one Java array holds. */
  static final int MOST_BYTES = 1 << 30;

  /** A model's fields nest about five deep. */
  private static final int MOST_DEPTH = 100;

  private MatLimits() {}

  static void checkSize(double bytes) {
    if (bytes > MOST_BYTES) {
      throw new FormatException("a MAT file may have at most 1 GB, packed or unpacked");
    }
  }

  static void checkDepth(int depth) {
    if (depth > MOST_DEPTH) {
      throw new FormatException("the MAT file's arrays nest more than " + MOST_DEPTH + " deep");
    }
  }

  /** The libraries believe the sizes in a file, and so fail in many ways on a damaged one. */
  static FormatException explain(Throwable failure) {
    return failure instanceof FormatException known
        ? known
        : new FormatException("the MAT file is damaged or cut short");
  }
}
