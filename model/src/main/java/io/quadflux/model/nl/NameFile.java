package io.quadflux.model.nl;

import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import io.quadflux.model.parts.Names;
import io.quadflux.model.text.Messages;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;

/** The .col or .row file beside a model: one name on each line. The objectives end a .row file. */
final class NameFile {
  private NameFile() {}

  /**
   * The names, or a letter and each index if there is no such file or it does not fit.
   *
   * @param further how many more names the file may have
   */
  static Names read(
      Path model,
      String extension,
      char letter,
      int count,
      int further,
      Consumer<String> warnings) {
    Path file = model.resolveSibling(InputFiles.stem(model) + extension);
    if (Files.isRegularFile(file)) {
      try (Reader in = new BufferedReader(InputFiles.openText(file))) {
        return Names.of(read(in, count, further));
      } catch (IOException failure) {
        String reason = InputException.from(file, 0, failure).reason();
        warnings.accept(Messages.locate(file, 0, "its names are not used: " + reason));
      }
    }
    StringBuilder joined = new StringBuilder();
    int[] starts = new int[count + 1];
    for (int k = 0; k < count; k++) {
      starts[k + 1] = joined.append(letter).append(k).length();
    }
    return new Names(joined.toString(), starts);
  }

  private static List<String> read(Reader in, int count, int further) throws IOException {
    List<String> names = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (int c = 0; c >= 0 && names.size() <= count + further; ) {
      c = in.read();
      if (c < 0 || c == '\n' || c == '\r') {
        if (!line.toString().isBlank()) {
          names.add(line.toString().strip());
        }
        line.setLength(0);
      } else if (line.append((char) c).length() > TextSource.LONGEST_WORD) {
        throw new IOException("one is longer than " + TextSource.LONGEST_WORD + " characters");
      }
    }
    if (names.size() < count || names.size() > count + further) {
      throw new IOException("the model needs " + count + ", which is not what the file has");
    }
    List<String> used = names.subList(0, count);
    if (new HashSet<>(used).size() < count) {
      throw new IOException("one occurs twice");
    }
    return used;
  }
}
