package io.quadflux.cobra.fva;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.FluxRange;
import io.quadflux.cobra.FluxRange.End;
import io.quadflux.model.AtomicOutput;
import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Status;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The ranges of one analysis so far, in a file that only grows. The first line has the format's
 * version and a {@link Fingerprint}. Each other has a URL-encoded id, a minimum and a maximum,
 * parted by spaces. A last line without its end was cut off by a kill, and is dropped.
 */
public final class Journal implements Closeable {
  private static final String FORMAT = "quadflux-fva-journal 1 ";

  private final Path file;
  private final Map<String, FluxRange> earlier = new HashMap<>();
  private final OutputStream out;

  /** Opens the journal of an analysis, which is begun if the file is absent or empty. */
  public Journal(Path file, LinearProgram program, Rational fraction, Rational tolerance)
      throws IOException {
    this.file = file;
    String header = FORMAT + Fingerprint.of(program, fraction, tolerance) + "\n";
    String text = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
    if (!text.isEmpty() && !text.startsWith(header)) {
      throw new InputException(
          file, "is not from this model with these bounds and options; delete it to start afresh");
    }
    String whole = text.isEmpty() ? header : text.substring(0, text.lastIndexOf('\n') + 1);
    List<String> lines = whole.lines().toList();
    for (int k = 1; k < lines.size(); k++) {
      parse(lines.get(k), k + 1);
    }
    if (!whole.equals(text)) {
      AtomicOutput.writeText(file, writer -> writer.write(whole));
    }
    // Unlike a channel, this stream stays open when its thread is interrupted.
    out = new FileOutputStream(file.toFile(), true);
  }

  /** Returns the ranges that the file held when it was opened, by reaction. */
  public Map<String, FluxRange> earlier() {
    return earlier;
  }

  /** Adds a range, unless it is there already or has an unknown end, which a later run retries. */
  public void add(FluxRange range) {
    if (range.status() == Status.OPTIMAL && !earlier.containsKey(range.reaction())) {
      String id = URLEncoder.encode(range.reaction(), StandardCharsets.UTF_8);
      String line = id + " " + range.minText().orElseThrow() + " " + range.maxText().orElseThrow();
      try {
        out.write((line + "\n").getBytes(StandardCharsets.US_ASCII));
      } catch (IOException e) {
        throw new UncheckedIOException(file + ": cannot be written: " + e.getMessage(), e);
      }
    }
  }

  private void parse(String line, int number) throws InputException {
    String[] words = line.split(" ", -1);
    try {
      if (words.length != 3) {
        throw new IllegalArgumentException("expected an id, a minimum and a maximum");
      }
      String id = URLDecoder.decode(words[0], StandardCharsets.UTF_8);
      earlier.put(id, new FluxRange(id, end(words[1], "-inf"), end(words[2], "inf")));
    } catch (IllegalArgumentException e) {
      throw new InputException(file, number, e.getMessage() + "; delete the line to go on");
    }
  }

  private static End end(String text, String infinity) {
    return text.equals(infinity)
        ? new End(Status.UNBOUNDED, Optional.empty())
        : new End(Status.OPTIMAL, Optional.of(Rational.parse(text)));
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
