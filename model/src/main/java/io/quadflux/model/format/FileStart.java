package io.quadflux.model.format;

import io.quadflux.model.streams.DecodingReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the first bytes of a file show of its kind. */
final class FileStart {
  private static final String HDF5 = "\211HDF\r\n\032\n";

  /** Where a MAT file has its version and byte order, and where one of version 7.3 has its HDF5. */
  private static final int MAT_VERSION = 124;

  private static final int MAT_HDF5 = 512;
  private static final int TAR_MAGIC = 257;

  private static final Set<String> PAGE_TAGS =
      Set.of("html", "head", "body", "meta", "title", "script", "div");
  private static final Set<String> MPS_WORDS = Set.of("name", "rows", "objsense", "objname");
  private static final Set<String> LP_WORDS =
      Set.of(
          "min",
          "minimize",
          "minimise",
          "minimum",
          "max",
          "maximize",
          "maximise",
          "maximum",
          "subject",
          "st",
          "s.t.");
  private static final Set<String> YAML_KEYS =
      Set.of("metabolites", "reactions", "genes", "compartments", "metadata", "id", "version");

  /** A character for each byte. */
  private final String bytes;

  /** The decoded text in lower case, from its first character that is not blank. */
  private final String text;

  FileStart(byte[] start) {
    bytes = new String(start, StandardCharsets.ISO_8859_1);
    String decoded = new String(start, DecodingReader.detect(start, start.length));
    text =
        decoded
            .replace(DecodingReader.BYTE_ORDER_MARK, ' ')
            .replace(DecodingReader.NO_BREAK_SPACE, ' ')
            .replace('\r', '\n')
            .stripLeading()
            .toLowerCase(Locale.ROOT);
  }

  void refuseStandIn() throws IOException {
    if (text.startsWith("version http") && text.contains("\noid sha256:")) {
      throw new IOException(
          "is a Git LFS pointer, not the file itself; run 'git lfs pull' in its repository, or"
              + " download the raw file");
    }
    if (PAGE_TAGS.contains(rootTag())) {
      throw new IOException(
          "is a web page (HTML), not the file itself; use the page's download or 'raw' link");
    }
    if (bytes.startsWith("ustar\0", TAR_MAGIC) || bytes.startsWith("ustar  \0", TAR_MAGIC)) {
      throw new IOException("is a tar archive; unpack the file that you mean");
    }
    if (bytes.startsWith("7z\274\257")
        || bytes.startsWith("Rar!\032")
        || bytes.startsWith("(\265/\375")) {
      throw new IOException("is packed with 7z, RAR or zstd; unpack it, or use gz, bz2, xz or zip");
    }
  }

  /** Returns the format, where there is no doubt of it. */
  @Nullable FileFormat format() {
    if (bytes.startsWith(HDF5) || bytes.startsWith(HDF5, MAT_HDF5) || hasMatVersion('\2')) {
      return FileFormat.MAT_73;
    }
    if (hasMatVersion('\1')) {
      return FileFormat.MAT;
    }
    if (text.startsWith("<")) {
      return rootTag().equals("sbml") ? FileFormat.SBML : null;
    }
    if (text.startsWith("{")) {
      // YAML has braces too, but no writer of it quotes a key.
      return text.substring(1).stripLeading().startsWith("\"") ? FileFormat.JSON : null;
    }
    boolean startsAsNl =
        text.length() > 2
            && "gbz".indexOf(text.charAt(0)) >= 0
            && Character.isDigit(text.charAt(1));
    return startsAsNl && text.charAt(2) <= ' ' ? FileFormat.NL : formatOfLines();
  }

  private boolean hasMatVersion(char version) {
    return bytes.startsWith("\0" + version + "IM", MAT_VERSION)
        || bytes.startsWith(version + "\0MI", MAT_VERSION);
  }

  /** Returns the name of the first element without its prefix, or "" if this is no markup. */
  private String rootTag() {
    int at = 0;
    while (text.startsWith("<?", at) || text.startsWith("<!", at)) {
      if (text.startsWith("<!doctype html", at)) {
        return "html";
      }
      int end = text.indexOf(text.startsWith("<!--", at) ? "-->" : ">", at);
      at = end < 0 ? -1 : text.indexOf('<', end);
    }
    if (!text.startsWith("<", at)) {
      return "";
    }
    String tag = wordAt(at + 1, ">/");
    return tag.substring(tag.indexOf(':') + 1);
  }

  /** Goes by the first line that is no comment; where comments fill the start, by their mark. */
  private @Nullable FileFormat formatOfLines() {
    FileFormat commented = null;
    for (int at = 0; at < text.length(); at++) {
      char first = text.charAt(at);
      if (first == '\\' || first == '*' || first == '$' || first == '#') {
        commented = first == '\\' ? FileFormat.LP : first == '*' ? FileFormat.MPS : commented;
        at = text.indexOf('\n', at);
        if (at < 0) {
          break;
        }
      } else if (first > ' ') {
        return commented == FileFormat.LP ? commented : formatOfLine(at);
      }
    }
    return commented;
  }

  private @Nullable FileFormat formatOfLine(int at) {
    String word = wordAt(at, ":\\");
    if (LP_WORDS.contains(word)) {
      return FileFormat.LP;
    }
    if (text.startsWith(":", at + word.length())) {
      return YAML_KEYS.contains(word) || text.contains("\nmetabolites:") ? FileFormat.YAML : null;
    }
    if (Set.of("---", "-", "%yaml", "!!omap").contains(word)) {
      return FileFormat.YAML;
    }
    return MPS_WORDS.contains(word) ? FileFormat.MPS : null;
  }

  private String wordAt(int from, String ends) {
    int to = from;
    while (to < text.length() && text.charAt(to) > ' ' && ends.indexOf(text.charAt(to)) < 0) {
      to++;
    }
    return text.substring(from, to);
  }
}
