package io.quadflux.model;

import io.quadflux.model.streams.Packing;
import io.quadflux.model.text.Messages;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/**
 * Writes a file whole or not at all: to a temporary file beside it, which then takes its place. A
 * name that ends in .gz, .bz2, .xz or .zip is compressed. A failure's message is one line that
 * names the file.
 */
public final class AtomicOutput {
  private static final int BUFFER = 1 << 16;

  private AtomicOutput() {}

  /**
   * Produces a file's content. It may close what it is given, and need not.
   *
   * @param <T> a stream or a writer
   */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes all of the content. */
    void writeTo(T out) throws IOException;
  }

  /** Writes text as UTF-8. */
  public static void writeText(Path file, Content<Writer> content) throws IOException {
    writeBytes(
        file,
        out -> {
          try (Writer text =
              new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), BUFFER)) {
            content.writeTo(text);
          }
        });
  }

  /** Writes bytes. */
  public static void writeBytes(Path file, Content<OutputStream> content) throws IOException {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if (isDevice(file)) {
        fill(Files.newOutputStream(file, StandardOpenOption.APPEND), file, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, file, content);
      }
    } catch (InputException failure) {
      throw failure;
    } catch (IOException failure) {
      String reason = "cannot be written: " + Messages.explain(failure);
      throw new IOException(Messages.locate(file, 0, reason), failure);
    }
  }

  /** Whether a path is a pipe or a device, such as standard output: written to, not replaced. */
  public static boolean isDevice(Path file) {
    boolean stream =
        file.startsWith("/dev/stdout")
            || file.startsWith("/dev/stderr")
            || file.startsWith("/dev/fd");
    return stream || (Files.exists(file) && !Files.isRegularFile(file));
  }

  private static void replace(Path target, Path named, Content<OutputStream> content)
      throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path temporary = createBeside(target);
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      OutputStream out = Files.newOutputStream(temporary);
      try (out) {
        if (exists && old != null) {
          Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
        }
        fill(out, named, content);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Files.createTempFile would start a random generator, and hide the result from the group. */
  private static Path createBeside(Path target) throws IOException {
    long serial = System.nanoTime();
    while (true) {
      try {
        return Files.createFile(
            target.resolveSibling(".quadflux-" + Long.toHexString(serial) + ".tmp"));
      } catch (FileAlreadyExistsException taken) {
        serial++;
      }
    }
  }

  private static void fill(OutputStream raw, Path named, Content<OutputStream> content)
      throws IOException {
    String name = String.valueOf(named.getFileName());
    try (raw;
        OutputStream out = Packing.pack(new BufferedOutputStream(raw, BUFFER), name)) {
      content.writeTo(out);
    }
  }
}
