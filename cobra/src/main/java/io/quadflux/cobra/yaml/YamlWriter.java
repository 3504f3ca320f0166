package io.quadflux.cobra.yaml;

import io.quadflux.cobra.network.EnzymeTables;
import io.quadflux.cobra.network.Network;
import io.quadflux.cobra.tree.GeckoSections;
import io.quadflux.cobra.tree.Sink;
import io.quadflux.cobra.tree.TreeWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.MappingEndEvent;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceEndEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.events.StreamStartEvent;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Writes the layout that COBRApy and RAVEN share: each object an {@code !!omap}, each text between
 * double quotes, and each value on one line.
 */
public final class YamlWriter implements Sink {
  private static final ImplicitTuple UNTAGGED = new ImplicitTuple(true, true);

  /** The keys that YAML 1.1 or 1.2 could take for something other than a text. */
  private static final Pattern TYPED =
      Pattern.compile(
          "(?i)yes|no|on|off|true|false|null|~|<<|=|[-+]?(\\.inf|\\.nan|0[box]\\w+|[\\d_.][\\d_.:etz +-]*)");

  private static final Pattern DECIMAL =
      Pattern.compile("(-?\\d++)(\\.\\d++)?(?:[eE]([-+]?)(\\d++))?");

  /** What the writer can be inside. */
  private enum Level {
    LIST,
    OBJECT,
    /** An object whose latest pair is still open. */
    PAIR
  }

  private final Emitter emitter;
  private final Deque<Level> levels = new ArrayDeque<>();

  private YamlWriter(Emitter emitter) {
    this.emitter = emitter;
  }

  /** Writes a model that has no growth terms. */
  public static void write(Network network, Writer out, Consumer<String> warnings)
      throws IOException {
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    // COBRApy opens the file in the system's code page.
    options.setAllowUnicode(false);
    Emitter emitter = new Emitter(out, options);
    emitter.emit(new StreamStartEvent(null, null));
    emitter.emit(new DocumentStartEvent(null, null, false, null, null));
    new YamlWriter(emitter).writeModel(network, warnings);
    emitter.emit(new DocumentEndEvent(null, null, false));
    emitter.emit(new StreamEndEvent(null, null));
  }

  private void writeModel(Network network, Consumer<String> warnings) throws IOException {
    EnzymeTables tables = network.enzymeTables();
    startObject();
    key("metaData");
    startMapping();
    scalar("id", ScalarStyle.PLAIN);
    text(network.fixed().name());
    if (!tables.isEmpty()) {
      scalar("geckoLight", ScalarStyle.PLAIN);
      text(String.valueOf(tables.isLight()));
    }
    emitter.emit(new MappingEndEvent(null, null));
    TreeWriter.write(network, this, warnings);
    if (!tables.isEmpty()) {
      GeckoSections.write(tables, this);
    }
    endObject();
  }

  @Override
  public void startObject() throws IOException {
    levels.push(Level.OBJECT);
    emitter.emit(
        new SequenceStartEvent(null, Tag.OMAP.getValue(), false, null, null, FlowStyle.BLOCK));
  }

  @Override
  public void endObject() throws IOException {
    endList();
  }

  @Override
  public void startList() throws IOException {
    levels.push(Level.LIST);
    emitter.emit(new SequenceStartEvent(null, null, true, null, null, FlowStyle.BLOCK));
  }

  @Override
  public void endList() throws IOException {
    leaveLevel();
    emitter.emit(new SequenceEndEvent(null, null));
  }

  @Override
  public Sink key(String key) throws IOException {
    leaveLevel();
    levels.push(Level.PAIR);
    startMapping();
    scalar(key, TYPED.matcher(key).matches() ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN);
    return this;
  }

  @Override
  public void text(String text) throws IOException {
    scalar(text, ScalarStyle.DOUBLE_QUOTED);
  }

  /** In YAML 1.1, a number with an exponent needs a point, and a sign in the exponent. */
  @Override
  public void number(String spelling) throws IOException {
    Matcher parts = DECIMAL.matcher(spelling);
    if (!parts.matches()) {
      text(spelling);
    } else if (parts.group(4) == null) {
      scalar(spelling, ScalarStyle.PLAIN);
    } else {
      String mantissa = parts.group(1) + (parts.group(2) == null ? ".0" : parts.group(2));
      String sign = parts.group(3).isEmpty() ? "+" : parts.group(3);
      scalar(mantissa + "e" + sign + parts.group(4), ScalarStyle.PLAIN);
    }
  }

  private void leaveLevel() throws IOException {
    if (levels.pop() == Level.PAIR) {
      emitter.emit(new MappingEndEvent(null, null));
    }
  }

  private void startMapping() throws IOException {
    emitter.emit(new MappingStartEvent(null, null, true, null, null, FlowStyle.BLOCK));
  }

  /** The emitter quotes a text that is asked for plain but cannot be. */
  private void scalar(String text, ScalarStyle style) throws IOException {
    emitter.emit(new ScalarEvent(null, null, UNTAGGED, text, null, null, style));
  }
}
