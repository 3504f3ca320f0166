package io.quadflux.model.streams;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The one file in a zip archive. A second file is an error, since either could be meant. */
final class SingleZipEntry extends InputStream {
  private final ZipInputStream zip;

  private SingleZipEntry(InputStream in) {
    zip = new ZipInputStream(new BufferedInputStream(in), StandardCharsets.ISO_8859_1);
  }

  static InputStream open(InputStream in) throws IOException {
    SingleZipEntry entry = new SingleZipEntry(in);
    if (!entry.advanceToFile()) {
      throw new IOException("the zip archive holds no file");
    }
    return entry;
  }

  /** Passes over folders and the companions that macOS adds. */
  private boolean advanceToFile() throws IOException {
    try {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String name = entry.getName();
        if (!entry.isDirectory() && !name.startsWith("__MACOSX/") && !name.endsWith(".DS_Store")) {
          return true;
        }
      }
      return false;
    } catch (IllegalArgumentException failure) {
      throw new IOException("the zip archive is damaged", failure);
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = zip.read(target, offset, length);
    if (count < 0 && advanceToFile()) {
      throw new IOException("the zip archive holds several files; unpack the one you mean");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
