package io.quadflux.experiments.models;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;

/** SHA-256, in hexadecimal. */
public final class Hashes {
  private Hashes() {}

  /** The hash of a text in UTF-8. */
  public static String of(String text) {
    return HexFormat.of().formatHex(digest().digest(text.getBytes(UTF_8)));
  }

  static String of(Path file) throws InputException {
    MessageDigest digest = digest();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException failure) {
      throw InputException.from(file, 0, failure);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  static String of(LinearProgram program) {
    MessageDigest digest = digest();
    Consumer<String> add = text -> digest.update((text + "\n").getBytes(UTF_8));
    add.accept(program.sense() + " " + program.objectiveConstant());
    for (int i = 0; i < program.rowCount(); i++) {
      add.accept(program.rowLower(i) + " " + program.rowUpper(i));
    }
    for (int j = 0; j < program.columnCount(); j++) {
      add.accept(program.cost(j) + " " + program.columnLower(j) + " " + program.columnUpper(j));
      for (int k = program.columnStart(j); k < program.columnStart(j + 1); k++) {
        add.accept(program.entryRow(k) + " " + program.entryValue(k));
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
