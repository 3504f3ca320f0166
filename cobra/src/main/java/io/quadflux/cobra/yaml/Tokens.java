package io.quadflux.cobra.yaml;

import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.tree.Cursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * The nodes of a YAML text, one token at a time. Nothing is constructed, so tags run no code and
 * numbers keep their spelling. An alias is expanded only for a reader that wants its value.
 */
final class Tokens {
  /** How many tokens all aliases together may stand for. */
  static final int MAX_REPEATED = 5_000_000;

  /** What a token is. */
  enum Kind {
    MAPPING,
    /** An {@code !!omap}: a mapping that is spelled as a sequence of pairs. */
    PAIRS,
    SEQUENCE,
    END,
    PLAIN,
    QUOTED,
    ALIAS,
    END_OF_TEXT;

    boolean opens() {
      return this == MAPPING || this == PAIRS || this == SEQUENCE;
    }
  }

  /** A token, with its text if it is a scalar, and with the node that it names if an alias. */
  record Token(Kind kind, String text, int line, @Nullable Span target) {}

  /** A stretch of the log. It has no end while its node is being read. */
  static final class Span {
    private final int depth;
    private int start;
    private int end;

    private Span(int depth, int start, int end) {
      this.depth = depth;
      this.start = start;
      this.end = end;
    }
  }

  private static final int OPEN = -1;

  private final String text;
  private final Parser parser;

  /** The tokens of every node that has an anchor. */
  private final List<Token> log = new ArrayList<>();

  private final Map<String, Span> anchors = new HashMap<>();
  private final Deque<Span> recording = new ArrayDeque<>();
  private final Deque<Span> replaying = new ArrayDeque<>();
  private int depth;
  private int repeated;

  Tokens(String text) {
    this.text = text;
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    parser = new ParserImpl(new StreamReader(YamlText.reader(text)), options);
  }

  /** Returns the next token, which for an alias is the first of the node that it names. */
  Token nextExpanded() {
    Token token = next();
    Span target = token.target;
    if (target == null) {
      return token;
    }
    if (target.end == OPEN) {
      throw new FormatException(
          token.line, "the alias *" + token.text + " is inside its own value");
    }
    repeated += target.end - target.start;
    if (repeated > MAX_REPEATED) {
      throw new FormatException(
          token.line, "aliases repeat more than " + MAX_REPEATED + " keys and values");
    }
    replaying.push(new Span(depth, target.start, target.end));
    return next();
  }

  /** Returns the next token, which may be an alias. */
  Token next() {
    Span replay = replaying.peek();
    if (replay == null) {
      return parse();
    }
    Token token = log.get(replay.start++);
    if (replay.start == replay.end) {
      replaying.pop();
    }
    return token;
  }

  private Token parse() {
    Event event = nextEvent();
    while (event.is(Event.ID.StreamStart)
        || event.is(Event.ID.DocumentStart)
        || event.is(Event.ID.DocumentEnd)) {
      event = nextEvent();
    }
    Token token = translate(event, event.getStartMark().getLine() + 1);
    if (event instanceof NodeEvent node && token.kind != Kind.ALIAS && node.getAnchor() != null) {
      recording.push(new Span(depth, log.size(), OPEN));
      anchors.put(node.getAnchor(), recording.element());
    }
    depth += token.kind.opens() ? 1 : token.kind == Kind.END ? -1 : 0;
    if (depth > Cursor.MAX_DEPTH) {
      throw new FormatException(token.line, "values nest more than " + Cursor.MAX_DEPTH + " deep");
    }
    if (!recording.isEmpty()) {
      log.add(token);
      if (recording.element().depth == depth) {
        recording.pop().end = log.size();
      }
    }
    return token;
  }

  private Event nextEvent() {
    try {
      return parser.getEvent();
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      throw new SyntaxException(
          mark == null ? FormatException.NO_LINE : mark.getLine() + 1, e.getProblem());
    } catch (ReaderException e) {
      int line = YamlText.lineOf(text, text.indexOf(e.getCodePoint()));
      throw new SyntaxException(
          line, "U+%04X is no printable character".formatted(e.getCodePoint()));
    } catch (YAMLException | IllegalArgumentException e) {
      throw new SyntaxException(FormatException.NO_LINE, String.valueOf(e.getMessage()));
    }
  }

  private Token translate(Event event, int line) {
    if (event instanceof ScalarEvent scalar) {
      boolean isPlain = scalar.isPlain() && !Tag.STR.getValue().equals(scalar.getTag());
      return new Token(isPlain ? Kind.PLAIN : Kind.QUOTED, scalar.getValue(), line, null);
    }
    if (event instanceof AliasEvent alias) {
      Span target = anchors.get(alias.getAnchor());
      if (target == null) {
        throw new SyntaxException(line, "the alias *" + alias.getAnchor() + " has no anchor");
      }
      return new Token(Kind.ALIAS, alias.getAnchor(), line, target);
    }
    Kind kind = event.is(Event.ID.StreamEnd) ? Kind.END_OF_TEXT : Kind.END;
    if (event instanceof SequenceStartEvent sequence) {
      kind = Tag.OMAP.getValue().equals(sequence.getTag()) ? Kind.PAIRS : Kind.SEQUENCE;
    } else if (event instanceof MappingStartEvent) {
      kind = Kind.MAPPING;
    }
    return new Token(kind, "", line, null);
  }
}
