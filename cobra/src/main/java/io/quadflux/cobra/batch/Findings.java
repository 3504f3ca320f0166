package io.quadflux.cobra.batch;

import io.quadflux.cobra.store.Journal;
import io.quadflux.model.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What an analysis has found so far for each id, kept in a {@link Journal}. The first line names
 * the analysis. Each other has a URL-encoded id and two words, parted by spaces.
 *
 * @param <T> what is found for one id
 */
public final class Findings<T> {
  /** How a finding is spelt. */
  public interface Format<T> {
    /** Returns the id that a finding is for. */
    String id(T finding);

    /** Returns two words, or none for a finding without a conclusion, which a later run retries. */
    List<String> words(T finding);

    /** Reads the two words, or throws an {@link IllegalArgumentException}. */
    T parse(String id, String first, String second);
  }

  /** An analysis that skips what was found earlier, and reports every finding, those too. */
  public interface Analysis<T, R> {
    /** Runs the analysis. */
    R run(Map<String, T> earlier, Consumer<T> findings);
  }

  private final Path file;
  private final Format<T> format;
  private final Map<String, T> earlier = new HashMap<>();

  private Findings(Path file, Format<T> format) {
    this.file = file;
    this.format = format;
  }

  /**
   * Runs an analysis on from a journal, which is begun if the file is absent or empty.
   *
   * @param header the format's name and version, and a fingerprint of all that findings depend on
   * @throws IOException if the journal cannot be written, or has another header
   */
  public static <T, R> R resume(Path file, String header, Format<T> format, Analysis<T, R> analysis)
      throws IOException {
    Findings<T> findings = new Findings<>(file, format);
    boolean isNew = !Files.exists(file) || Files.size(file) == 0;
    if (!isNew) {
      findings.read(header);
    }
    try (Journal journal = new Journal(file)) {
      if (isNew) {
        journal.add(header);
      }
      return analysis.run(findings.earlier, finding -> findings.add(finding, journal));
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void read(String header) throws IOException {
    List<String> lines = Journal.lines(file);
    if (lines.isEmpty() || !lines.get(0).equals(header)) {
      throw new InputException(
          file, "is not from this model with these bounds and options; delete it to start afresh");
    }
    for (int k = 1; k < lines.size(); k++) {
      String[] words = lines.get(k).split(" ", -1);
      try {
        if (words.length != 3) {
          throw new IllegalArgumentException("expected an id and two values");
        }
        String id = URLDecoder.decode(words[0], StandardCharsets.UTF_8);
        earlier.put(id, format.parse(id, words[1], words[2]));
      } catch (IllegalArgumentException e) {
        throw new InputException(file, k + 1, e.getMessage() + "; delete the line to go on");
      }
    }
  }

  private void add(T finding, Journal journal) {
    String id = format.id(finding);
    List<String> words = format.words(finding);
    if (!words.isEmpty() && !earlier.containsKey(id)) {
      try {
        journal.add(URLEncoder.encode(id, StandardCharsets.UTF_8) + " " + String.join(" ", words));
      } catch (IOException e) {
        throw new UncheckedIOException(file + ": cannot be written: " + e.getMessage(), e);
      }
    }
  }
}
