package io.quadflux.cobra.store;

import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * SHA-256 in hexadecimal, by which stored work is matched to its input. Users' files hold these
 * values, so the bytes that are hashed must never change.
 */
public final class Fingerprint {
  private final MessageDigest digest;

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** Returns the hash of a text in UTF-8. */
  public static String ofText(String text) {
    Fingerprint hash = new Fingerprint();
    hash.add(text);
    return hash.finish();
  }

  /** Returns the hash of a file's bytes. */
  public static String ofFile(Path file) throws InputException {
    Fingerprint hash = new Fingerprint();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), hash.digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException failure) {
      throw InputException.from(file, 0, failure);
    }
    return hash.finish();
  }

  /** Returns the hash of an LP's numbers, whatever its names. */
  public static String ofNumbers(LinearProgram program) {
    return of(program, List.of(), false);
  }

  /** Returns the hash of an LP's numbers, its columns' names, and the settings of an analysis. */
  public static String ofAnalysis(LinearProgram program, List<?> settings) {
    return of(program, settings, true);
  }

  private static String of(LinearProgram program, List<?> settings, boolean isNamed) {
    Fingerprint hash = new Fingerprint();
    List<Object> head = new ArrayList<>(settings);
    head.addAll(List.of(program.sense(), program.objectiveConstant()));
    hash.addGroup(isNamed, head.toArray());
    for (int i = 0; i < program.rowCount(); i++) {
      hash.addGroup(isNamed, program.rowLower(i), program.rowUpper(i));
    }
    for (int j = 0; j < program.columnCount(); j++) {
      if (isNamed) {
        hash.addGroup(true, program.columnName(j), program.cost(j));
      } else {
        hash.add(program.cost(j) + " ");
      }
      hash.addGroup(isNamed, program.columnLower(j), program.columnUpper(j));
      for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
        hash.addGroup(isNamed, program.entryRow(k), program.entryValue(k));
      }
    }
    return hash.finish();
  }

  /** Adds values as a list in brackets, or else as a line. */
  private void addGroup(boolean isBracketed, @Nullable Object... values) {
    StringJoiner group =
        isBracketed ? new StringJoiner(", ", "[", "]") : new StringJoiner(" ", "", "\n");
    for (Object value : values) {
      group.add(String.valueOf(value));
    }
    add(group.toString());
  }

  private void add(String text) {
    digest.update(text.getBytes(StandardCharsets.UTF_8));
  }

  private String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
