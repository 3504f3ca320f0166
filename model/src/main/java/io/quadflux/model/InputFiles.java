package io.quadflux.model;

import io.quadflux.model.format.FileFormat;
import io.quadflux.model.streams.DecodingReader;
import io.quadflux.model.streams.Packing;
import io.quadflux.model.streams.Peekable;
import io.quadflux.model.text.Messages;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Opens files as people save them. Compression and encoding are told from the content, not the
 * name. Pass a later failure of the stream through {@link InputException#from}.
 */
public final class InputFiles {
  private InputFiles() {}

  /**
   * Opens a file that is plain, or compressed as gz, bz2, xz or a zip of one file. A Git LFS
   * pointer or a web page is refused as such.
   */
  public static InputStream openBytes(Path file) throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "is a folder, not a file");
    }
    try {
      Peekable in = Packing.unpack(file, Files.newInputStream(file));
      try {
        FileFormat.refuseStandIn(in.peek());
        return in;
      } catch (IOException failure) {
        in.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw InputException.from(file, 0, failure);
    }
  }

  /**
   * Opens as {@link #openBytes} does, and decodes UTF-8, UTF-16 or UTF-32, with or without a
   * byte-order mark. Bytes that are not UTF-8 are read as Windows-1252.
   */
  public static Reader openText(Path file) throws InputException {
    return new DecodingReader(openBytes(file), /* plainSpaces= */ false);
  }

  /**
   * As {@link #openText(Path)}. On closing, a listener is told if Windows-1252 had to be guessed.
   */
  public static Reader openText(Path file, Consumer<String> warnings) throws InputException {
    DecodingReader text = new DecodingReader(openBytes(file), /* plainSpaces= */ false);
    return new FilterReader(text) {
      private boolean closed;

      @Override
      public void close() throws IOException {
        if (!closed && text.usedCodePage()) {
          warnings.accept(Messages.locate(file, 0, "the file " + DecodingReader.GUESSED));
        }
        closed = true;
        super.close();
      }
    };
  }

  /** Returns the file's name without a compression suffix: "a.mps" for "models/a.mps.gz". */
  public static String plainName(Path file) {
    Path last = file.getFileName();
    String name = last == null ? "" : last.toString();
    return name.substring(0, name.length() - Packing.suffixOf(name).length());
  }

  /** Returns the file's name without its format and compression: "a" for "models/a.mps.gz". */
  public static String stem(Path file) {
    String name = plainName(file);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
