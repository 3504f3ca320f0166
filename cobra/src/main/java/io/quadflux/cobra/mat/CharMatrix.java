package io.quadflux.cobra.mat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** MATLAB's list of texts of one length: a matrix of characters, stored by columns. */
final class CharMatrix {
  private CharMatrix() {}

  /** Returns so many rows of characters or code points. */
  static List<String> rows(IntStream characters, int count) {
    int[] all = characters.toArray();
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(count, all.length); i++) {
      StringBuilder row = new StringBuilder();
      for (int k = i; k < all.length; k += count) {
        row.appendCodePoint(all[k]);
      }
      rows.add(row.toString());
    }
    return rows;
  }

  /** Returns the same for bytes, each row being UTF-8. */
  static List<String> rowsOfBytes(IntStream bytes, int count) {
    return rows(bytes.map(value -> value & 0xff), count).stream()
        .map(row -> new String(row.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8))
        .toList();
  }
}
