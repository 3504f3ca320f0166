package io.quadflux.cobra.fva;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A SHA-256 of all that the ranges of an analysis depend on. */
final class Fingerprint {
  private Fingerprint() {}

  static String of(LinearProgram program, Rational fraction, Rational tolerance) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
    add(digest, fraction, tolerance, program.sense(), program.objectiveConstant());
    for (int i = 0; i < program.rowCount(); i++) {
      add(digest, program.rowLower(i), program.rowUpper(i));
    }
    for (int j = 0; j < program.columnCount(); j++) {
      add(digest, program.columnName(j), program.cost(j));
      add(digest, program.columnLower(j), program.columnUpper(j));
      for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
        add(digest, program.entryRow(k), program.entryValue(k));
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static void add(MessageDigest digest, @Nullable Object... values) {
    digest.update(Arrays.toString(values).getBytes(StandardCharsets.UTF_8));
  }
}
