package io.quadflux.model.streams;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;

/**
 * The one file in a zip archive. A second file is an error, since either could be meant. It is
 * found by the directory at the archive's end: a writer that streams states sizes nowhere else.
 */
final class SingleZipEntry extends CheckedInputStream {
  /** An archive in a pipe, or in another archive, must be held in memory. */
  private static final int MAX_HELD = 1 << 28;

  private static final Set<String> COMPANIONS = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

  private final ZipFile zip;
  private final long statedChecksum;

  private SingleZipEntry(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    super(content(zip, entry), new CRC32());
    this.zip = zip;
    statedChecksum = entry.getCrc();
  }

  /** Opens an archive from its file, or from the stream where there is none. Closes the stream. */
  static InputStream open(InputStream in, @Nullable Path file) throws IOException {
    SeekableByteChannel channel;
    try (in) {
      channel = file == null ? hold(in) : Files.newByteChannel(file);
    }
    try {
      ZipFile zip = readDirectory(channel);
      return new SingleZipEntry(zip, onlyFile(zip));
    } catch (IOException failure) {
      channel.close();
      throw failure;
    }
  }

  private static SeekableByteChannel hold(InputStream in) throws IOException {
    byte[] archive = in.readNBytes(MAX_HELD);
    if (in.read() >= 0) {
      throw new IOException("a zip archive of over 256 MiB must be a file of its own");
    }
    return new SeekableInMemoryByteChannel(archive);
  }

  private static ZipFile readDirectory(SeekableByteChannel channel) throws IOException {
    try {
      return ZipFile.builder()
          .setSeekableByteChannel(channel)
          .setCharset(StandardCharsets.ISO_8859_1)
          .get();
    } catch (IOException | IllegalArgumentException failure) {
      throw new IOException("the zip archive is cut short or damaged", failure);
    }
  }

  private static ZipArchiveEntry onlyFile(ZipFile zip) throws IOException {
    ZipArchiveEntry found = null;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      if (entry.isDirectory() || isCompanion(entry.getName())) {
        continue;
      }
      if (found != null) {
        throw new IOException("the zip archive holds several files; unpack the one you mean");
      }
      found = entry;
    }
    if (found == null) {
      throw new IOException("the zip archive holds no file");
    }
    return found;
  }

  /** Returns whether macOS or Windows added a file unasked. */
  private static boolean isCompanion(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return path.startsWith("__MACOSX/") || name.startsWith("._") || COMPANIONS.contains(name);
  }

  private static InputStream content(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new IOException("the zip archive has a password; unpack it first");
    }
    ZipMethod method = ZipMethod.getMethodByCode(entry.getMethod());
    if (method == ZipMethod.LZMA) {
      return lzma(new BufferedInputStream(zip.getRawInputStream(entry)), entry.getSize());
    }
    if (method == ZipMethod.XZ) {
      return new XZInputStream(
          new BufferedInputStream(zip.getRawInputStream(entry)), Packing.XZ_MEMORY_LIMIT);
    }
    if (method != ZipMethod.STORED
        && method != ZipMethod.DEFLATED
        && method != ZipMethod.ENHANCED_DEFLATED
        && method != ZipMethod.BZIP2) {
      throw new IOException(
          "the zip archive uses compression method " + entry.getMethod() + "; unpack it first");
    }
    return zip.getInputStream(entry);
  }

  /** The data follow a version, a length, the properties and the dictionary's size. */
  private static InputStream lzma(InputStream raw, long size) throws IOException {
    DataInputStream header = new DataInputStream(raw);
    header.readInt();
    byte properties = header.readByte();
    int dictionary = Integer.reverseBytes(header.readInt());
    if (LZMAInputStream.getMemoryUsage(dictionary, properties) > Packing.XZ_MEMORY_LIMIT) {
      throw new IOException("the zip archive needs too much memory; unpack it first");
    }
    LZMAInputStream content = new LZMAInputStream(raw, size, properties, dictionary);
    content.enableRelaxedEndCondition();
    return content;
  }

  @Override
  public int read() throws IOException {
    return checked(super.read());
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return checked(super.read(target, offset, length));
  }

  private int checked(int result) throws IOException {
    if (result < 0 && getChecksum().getValue() != statedChecksum) {
      throw new IOException("the zip archive is damaged: its checksum is wrong");
    }
    return result;
  }

  @Override
  public void close() throws IOException {
    try (zip) {
      super.close();
    }
  }
}
