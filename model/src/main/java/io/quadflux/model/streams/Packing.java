package io.quadflux.model.streams;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The compressed forms of a file: told by their first bytes on input, by suffix on output. */
public final class Packing {
  private static final int BUFFER = 1 << 16;
  private static final int SIGNATURE_LENGTH = 6;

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

  public static InputStream unpack(InputStream raw) throws IOException {
    Peekable in = new Peekable(raw);
    String start = in.peek();
    if (start.startsWith("\037\213")) {
      return new GZIPInputStream(in, BUFFER);
    }
    if (start.startsWith("BZh")) {
      return Libraries.unpackBzip2(in);
    }
    if (start.startsWith("\3757zXZ")) {
      return Libraries.unpackXz(in);
    }
    return start.startsWith("PK\3\4") ? SingleZipEntry.open(in) : in;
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

  /** Looks at the first bytes of a file or a pipe. */
  private static final class Peekable extends PushbackInputStream {
    Peekable(InputStream in) {
      super(in, SIGNATURE_LENGTH);
    }

    String peek() throws IOException {
      byte[] start = new byte[SIGNATURE_LENGTH];
      int length = readNBytes(start, 0, start.length);
      unread(start, 0, length);
      return new String(start, 0, length, StandardCharsets.ISO_8859_1);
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
    /** In KiB. Four times what the strongest preset of xz needs. */
    private static final int XZ_MEMORY_LIMIT = 1 << 18;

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
