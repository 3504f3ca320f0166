package io.quadflux.cobra.yaml;

import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.Lists;
import io.quadflux.cobra.network.NetworkBuilder;
import io.quadflux.cobra.tree.TreeModel;
import java.io.IOException;
import java.io.Reader;

/**
 * Reads the YAML of COBRApy, RAVEN and GECKO 3. A text that is valid YAML is read as such. Only one
 * that is not gets a second reading, with its tabs and RAVEN's unescaped values mended.
 */
public final class YamlReader {
  private YamlReader() {}

  /** Adds the model in a text to a builder, or throws {@link FormatException}. */
  public static void read(Reader in, NetworkBuilder network) throws IOException {
    String text = YamlText.read(in);
    TreeModel model;
    try {
      model = YamlCursor.read(text);
    } catch (SyntaxException fault) {
      model = readMended(text, fault, network);
    }
    // Unlike JSON and XML, YAML stays valid when its end is cut off.
    if (model.stopsAtReactions()) {
      network.warn("the file may be cut short: it ends in its reactions, and has no \"genes\"");
    }
    model.addTo(network);
  }

  private static TreeModel readMended(String text, SyntaxException first, NetworkBuilder network)
      throws IOException {
    RavenLines.Mended mended = RavenLines.mend(Tabs.replace(text).orElse(text));
    try {
      TreeModel model = YamlCursor.read(mended.text());
      if (!mended.lines().isEmpty()) {
        network.warn(
            "values that are no valid YAML are read to the end of the line, as in RAVEN, on line "
                + Lists.abridge(mended.lines()));
      }
      return model;
    } catch (SyntaxException second) {
      SyntaxException furthest = second.line() > first.line() ? second : first;
      throw new FormatException(furthest.line(), String.valueOf(furthest.getMessage()));
    }
  }
}
