package io.quadflux.model.nl;

import java.io.IOException;

/**
 * What matters of the ten lines of text with which every file starts. No memory is set aside on the
 * word of these counts.
 */
record Header(
    boolean hasShortOpcodes,
    boolean isBigEndian,
    int variables,
    int constraints,
    int objectives,
    int nonlinearConstraints,
    int integers,
    int jacobianEntries,
    int gradientEntries,
    int definedVariables) {
  static final int LINES = 10;

  /** Of variables, of constraints, and of whatever else a header counts. */
  static final int MOST_ITEMS = 100_000_000;

  private static final int MOST_COUNTS_IN_A_LINE = 6;
  private static final int BIG_ENDIAN = 2;

  /** Whether a file that starts with this byte goes on in binary after its header. */
  static boolean isBinary(int first) {
    return "bBzZ".indexOf(first) >= 0;
  }

  static Header read(TextSource in) throws IOException {
    int format = in.letterOrEnd();
    if (format == Source.END) {
      throw in.error("the file is empty");
    }
    if (format != 'g' && format != 'G' && !isBinary(format)) {
      throw in.error("this is no .nl file: its first letter is not g, for text, or b, for binary");
    }
    while (in.hasWord()) {
      in.name();
    }
    int[] sizes = counts(in, 3, "variables", "constraints", "objectives");
    refuse(in, sizes[5], "logical constraints");
    int[] nonlinear = counts(in, 2);
    refuse(in, nonlinear[2] + nonlinear[3], "complementarity constraints");
    counts(in, 2);
    counts(in, 2);
    int[] machine = counts(in, 2);
    refuse(in, machine[1], "imported functions");
    if (isBinary(format) && machine[2] > BIG_ENDIAN) {
      throw in.error("its binary numbers are not IEEE doubles; write the file as text");
    }
    int integers = sum(counts(in, 2));
    int[] entries = counts(in, 2, "nonzeros");
    counts(in, 2);
    return new Header(
        format == 'z' || format == 'Z',
        machine[2] == BIG_ENDIAN,
        sizes[0],
        sizes[1],
        sizes[2],
        nonlinear[0],
        integers,
        entries[0],
        entries[1],
        sum(counts(in, 3)));
  }

  /** Reads a line. Counts that older writers leave out are zero. */
  private static int[] counts(TextSource in, int least, String... names) throws IOException {
    in.nextRecord();
    int[] counts = new int[MOST_COUNTS_IN_A_LINE];
    for (int k = 0; k < counts.length && (k < least || in.hasWord()); k++) {
      long count = in.longInteger();
      // A writer that does not know the number of equations gives −1.
      if (count < (k < least ? 0 : -1) || count > MOST_ITEMS) {
        String what = k < names.length ? names[k] : "items";
        throw in.error("the header claims " + count + " " + what + "; the limit is " + MOST_ITEMS);
      }
      counts[k] = (int) Math.max(count, 0);
    }
    while (in.hasWord()) {
      in.name();
    }
    return counts;
  }

  private static int sum(int[] counts) {
    int sum = 0;
    for (int count : counts) {
      sum += count;
    }
    return sum;
  }

  private static void refuse(Source in, int count, String what) throws IOException {
    if (count > 0) {
      throw in.error(what + " are not supported, and the file has " + count);
    }
  }
}
