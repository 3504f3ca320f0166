package io.quadflux.model.nl;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** One small file, in pieces, and a way to turn it into binary. */
final class NlSamples {
  static final String HEADER =
      """
      g3 1 1 0 # sample
       3 3 1 1 1
       2 1
       0 0
       2 2 2
       0 0 0 1
       0 0 0 0 0
       7 3
       0 0
       2 0 0 0 0
      """;

  static final List<String> SEGMENTS =
      List.of(
          "S4 1 scale\n1 0.5\n",
          "V3 1 0\n0 2.5\no44\nv1\n",
          "V4 0 0\no2\nv3\nv3\n",
          "C0\no54\n3\nv4\no5\nv0\ns2\no11\n2\nv1\nl70000\n",
          "C1\no35\no23\nv0\nn0.1\no43\nv0\nv3\n",
          "C2\nn0.0\n",
          "O0 1\no16\nv4\n",
          "d1\n1 -3.0\n",
          "x2\n0 0.1\n2 1e-40\n",
          "r\n0 -1.0 1.0\n1 7.0\n4 0.3\n",
          "b\n3\n2 0.0\n0 -Infinity 2.0\n",
          "k2\n3\n5\n",
          "J0 2\n0 0.0\n1 0.1\n",
          "J1 3\n0 0.0\n1 0.0\n2 -1.0\n",
          "J2 2\n0 1.0\n2 1.0\n",
          "G0 3\n0 0.0\n1 0.0\n2 4.0\n");

  static final String TEXT = HEADER + String.join("", SEGMENTS);

  private NlSamples() {}

  /** The sample spells each double with a point or a letter, and each integer without. */
  static byte[] binary(ByteOrder order, boolean shortOpcodes) {
    ByteBuffer out = ByteBuffer.allocate(4096).order(order);
    String machine = order.equals(ByteOrder.BIG_ENDIAN) ? " 0 0 2 1" : " 0 0 1 1";
    String header = HEADER.replace("g3", shortOpcodes ? "z3" : "b3").replace(" 0 0 0 1", machine);
    out.put(header.getBytes(US_ASCII));
    for (String segment : SEGMENTS) {
      boolean isBounds = segment.startsWith("r") || segment.startsWith("b");
      for (String line : segment.lines().toList()) {
        char letter = line.charAt(0);
        boolean hasLetter = isBounds || Character.isLetter(letter);
        if (hasLetter) {
          out.put((byte) letter);
        }
        for (String word : line.substring(hasLetter ? 1 : 0).split(" ", -1)) {
          put(out, word, letter == 's' || (letter == 'o' && shortOpcodes));
        }
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private static void put(ByteBuffer out, String word, boolean isShort) {
    if (isShort) {
      out.putShort(Short.parseShort(word));
    } else if (word.matches("\\d+")) {
      out.putInt(Integer.parseInt(word));
    } else if (word.matches("[a-z]+")) {
      out.putInt(word.length()).put(word.getBytes(US_ASCII));
    } else if (!word.isEmpty()) {
      out.putDouble(Double.parseDouble(word));
    }
  }
}
