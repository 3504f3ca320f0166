package io.quadflux.cobra;

import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.Lists;
import io.quadflux.cobra.network.Network;
import io.quadflux.cobra.network.NetworkBuilder;
import io.quadflux.model.InputFiles;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads a model from a text whose encoding nobody stated. Outside Unicode that takes a guess, which
 * cannot change the LP but can garble ids, so the user hears which.
 */
final class TextModels {
  /** In these, a character's second byte can be a backslash, which breaks any other reading. */
  private static final List<String> DOUBLE_BYTE = List.of("windows-31j", "GBK", "Big5");

  /** Adds the model in a text to a builder, or throws {@link FormatException}. */
  interface Syntax {
    void read(Reader text, NetworkBuilder network) throws IOException;
  }

  private final Path file;
  private final Syntax syntax;
  private final List<String> held = new ArrayList<>();
  private String guess = "";

  private TextModels(Path file, Syntax syntax) {
    this.file = file;
    this.syntax = syntax;
  }

  static Network read(Path file, Syntax syntax, Consumer<String> warnings) throws IOException {
    TextModels reader = new TextModels(file, syntax);
    Network network = reader.read();
    if (!reader.guess.isEmpty()) {
      warnings.accept("the file is not UTF-8, and is read as " + reader.guess + doubts(network));
    }
    reader.held.forEach(warnings);
    return network;
  }

  private Network read() throws IOException {
    try {
      return attempt(InputFiles.openText(file, guessed -> guess = "Windows-1252"));
    } catch (FormatException fault) {
      if (guess.isEmpty()) {
        throw fault;
      }
      for (String page : DOUBLE_BYTE) {
        if (Files.isRegularFile(file) && Charset.isSupported(page)) {
          guess = page;
          try {
            return attempt(
                new InputStreamReader(
                    InputFiles.openBytes(file), Charset.forName(page).newDecoder()));
          } catch (FormatException | CharacterCodingException wrongGuess) {
            // The next code page may fit.
          }
        }
      }
      throw new FormatException(fault.line(), fault.getMessage() + " (the file is not UTF-8)");
    }
  }

  private Network attempt(Reader text) throws IOException {
    held.clear();
    NetworkBuilder network = new NetworkBuilder(InputFiles.stem(file), held::add);
    try (text) {
      syntax.read(text, network);
    }
    return network.build();
  }

  private static String doubts(Network network) {
    MetabolicModel model = new MetabolicModel(network);
    List<String> ids =
        Stream.of(model.reactions(), model.metabolites(), model.genes())
            .flatMap(List::stream)
            .filter(id -> !StandardCharsets.US_ASCII.newEncoder().canEncode(id))
            .toList();
    return ids.isEmpty() ? "" : "; save it as UTF-8 if these ids look wrong: " + Lists.abridge(ids);
  }
}
