package io.quadflux.cobra.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Lines of UTF-8 in a file that only grows, from which work that was stopped goes on. A last line
 * without its end was cut off by a kill, and is dropped.
 */
public final class Journal implements Closeable {
  /** Unlike a channel, this stays open when its thread is interrupted. */
  private final RandomAccessFile out;

  /** Opens a file, which is made if it is absent, to add lines after its whole ones. */
  public Journal(Path file) throws IOException {
    int end = wholeLines(bytes(file));
    out = new RandomAccessFile(file.toFile(), "rw");
    out.setLength(end);
    out.seek(end);
  }

  /** Returns a file's whole lines, of which an absent file has none. */
  public static List<String> lines(Path file) throws IOException {
    byte[] bytes = bytes(file);
    return new String(bytes, 0, wholeLines(bytes), StandardCharsets.UTF_8).lines().toList();
  }

  /** Adds a line, which outlives this process. */
  public void add(String line) throws IOException {
    out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** Waits until the lines are on the disk, where they outlive a loss of power too. */
  public void sync() throws IOException {
    out.getFD().sync();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private static byte[] bytes(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
  }

  private static int wholeLines(byte[] bytes) {
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] != '\n') {
      end--;
    }
    return end;
  }
}
