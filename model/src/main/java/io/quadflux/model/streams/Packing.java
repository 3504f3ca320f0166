package io.quadflux.model.streams;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The compressed forms of a file: told by their first bytes on input, by suffix on output. */
public final class Packing {
  private static final int BUFFER = 1 << 16;

  /** A download is sometimes packed again by its server, or by its user. */
  private static final int MAX_LAYERS = 3;

  /** In KiB. Four times what the strongest preset of xz needs. */
  static final int XZ_MEMORY_LIMIT = 1 << 18;

  private Packing() {}

  public static String suffixOf(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (String suffix : List.of(".gz", ".bz2", ".xz", ".zip")) {
      if (lower.endsWith(suffix)) {
        return suffix;
      }
    }
    return "";
  }

  /** Returns whether a file can be read twice and in any order, as a pipe cannot. */
  public static boolean canReopen(Path file) {
    return Files.isRegularFile(file)
        && !file.startsWith("/dev/stdin")
        && !file.startsWith("/dev/fd");
  }

  /** Returns the content of a file that has just been opened. */
  public static Peekable unpack(Path file, InputStream raw) throws IOException {
    Peekable in = new Peekable(raw);
    try {
      for (int layer = 0; layer <= MAX_LAYERS; layer++) {
        InputStream inner = unpackOnce(in, layer == 0 && canReopen(file) ? file : null);
        if (inner == null) {
          return in;
        }
        in = new Peekable(inner);
      }
      throw new IOException("the file is compressed more than " + MAX_LAYERS + " times over");
    } catch (IOException failure) {
      in.close();
      throw failure;
    }
  }

  /** Returns null for a stream that is not compressed. */
  private static @Nullable InputStream unpackOnce(Peekable in, @Nullable Path file)
      throws IOException {
    String start = new String(in.peek(), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\037\213")) {
      return new GZIPInputStream(new Members(in), BUFFER);
    }
    if (start.startsWith("BZh")) {
      return Libraries.unpackBzip2(in);
    }
    if (start.startsWith("\3757zXZ")) {
      return Libraries.unpackXz(in);
    }
    // An archive begins with a file, with its end if it is empty, or with the mark of a split one.
    for (String mark : List.of("PK\3\4", "PK\5\6", "PK\7\10PK", "PK00PK")) {
      if (start.startsWith(mark)) {
        return SingleZipEntry.open(in, file);
      }
    }
    return null;
  }

  public static OutputStream pack(OutputStream out, String name) throws IOException {
    String suffix = suffixOf(name);
    if (suffix.isEmpty()) {
      return out;
    }
    return switch (suffix) {
      case ".gz" -> new GZIPOutputStream(out, BUFFER);
      case ".bz2" -> Libraries.packBzip2(out);
      case ".xz" -> Libraries.packXz(out);
      default -> Libraries.packZip(out, name.substring(0, name.length() - suffix.length()));
    };
  }

  /** The members of a gzip file, end to end. */
  private static final class Members extends Peekable {
    Members(InputStream in) {
      super(in);
    }

    /** A pipe cannot tell, and gzip would take 0 to mean that no further member follows. */
    @Override
    public int available() throws IOException {
      int next = read();
      if (next >= 0) {
        unread(next);
      }
      return next < 0 ? 0 : 1;
    }
  }

  /** A class of its own, so that plain and gzip files load none of these. */
  private static final class Libraries {
    private Libraries() {}

    static InputStream unpackBzip2(InputStream in) throws IOException {
      return new BZip2CompressorInputStream(new BufferedInputStream(in, BUFFER), true);
    }

    static InputStream unpackXz(InputStream in) throws IOException {
      return new XZInputStream(new BufferedInputStream(in, BUFFER), XZ_MEMORY_LIMIT);
    }

    static OutputStream packBzip2(OutputStream out) throws IOException {
      return new BZip2CompressorOutputStream(out);
    }

    static OutputStream packXz(OutputStream out) throws IOException {
      return new XZOutputStream(out, new LZMA2Options());
    }

    static OutputStream packZip(OutputStream out, String entryName) throws IOException {
      ZipOutputStream zip = new ZipOutputStream(out);
      ZipEntry entry = new ZipEntry(entryName);
      // A fixed date keeps the bytes the same on every run.
      entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
      zip.putNextEntry(entry);
      return zip;
    }
  }
}
