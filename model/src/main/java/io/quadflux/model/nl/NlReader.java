package io.quadflux.model.nl;

import io.quadflux.arith.Rational;
import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.NonlinearProgram;
import io.quadflux.model.Sense;
import io.quadflux.model.nl.Formulas.Formula;
import io.quadflux.model.parts.MatrixBuilder;
import io.quadflux.model.parts.ProgramParts;
import io.quadflux.model.streams.DecodingReader;
import io.quadflux.model.streams.Peekable;
import io.quadflux.model.text.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the segments of one file, in any order, and tests them against its header. */
public final class NlReader {
  private static final int LONGEST_BINARY_HEADER = 1 << 16;

  /** The suffixes by which AMPL and Pyomo pass special ordered sets. */
  private static final Set<String> SOS_SUFFIXES = Set.of("sos", "sosno");

  private static final int REAL_SUFFIX = 4;

  private final Path file;
  private final Source in;
  private final Header header;
  private final Consumer<String> warnings;
  private final Formulas formulas;

  /** Each segment that may occur only once, as its letter and its index. */
  private final Set<Long> seen = new HashSet<>();

  private final Map<Integer, Formula> rowFormulas = new HashMap<>();
  private final Bounds rows = new Bounds();
  private final Bounds columns = new Bounds();
  private final MatrixBuilder entries = new MatrixBuilder();
  private final Map<Integer, Rational> costs = new HashMap<>();
  private final Map<Integer, Rational> start = new HashMap<>();
  private final Map<Integer, Rational> startDuals = new HashMap<>();
  private @Nullable Formula objective;
  private Sense sense = Sense.MINIMIZE;
  private long jacobianEntries;
  private long gradientEntries;

  private static final class Bounds {
    final List<@Nullable Rational> lower = new ArrayList<>();
    final List<@Nullable Rational> upper = new ArrayList<>();
  }

  private NlReader(Path file, Source in, Header header, Consumer<String> warnings) {
    this.file = file;
    this.in = in;
    this.header = header;
    this.warnings = warnings;
    formulas = new Formulas(file, in, header);
  }

  /** Reads all of a file. With {@code relax}, integer variables count as continuous. */
  public static NlReader read(Path file, boolean relax, Consumer<String> warnings)
      throws InputException {
    try (Peekable bytes = new Peekable(InputFiles.openBytes(file))) {
      byte[] first = bytes.peek();
      boolean isBinary = first.length > 0 && Header.isBinary(first[0]);
      String lines = isBinary ? headerLines(bytes) : "";
      TextSource text =
          new TextSource(
              file,
              isBinary
                  ? new StringReader(lines)
                  : new DecodingReader(bytes, /* plainSpaces= */ true));
      Header header = Header.read(text);
      if (header.integers() > 0 && !relax) {
        throw new InputException(
            file,
            "integer variables are not supported, and the file has "
                + header.integers()
                + "; --relax reads them as continuous");
      }
      Source source = isBinary ? new BinarySource(file, bytes, lines.length(), header) : text;
      NlReader reader = new NlReader(file, source, header, warnings);
      reader.readSegments();
      if (text.lacksLineEnd()) {
        reader.warn("its last line has no end, so it may be cut short");
      }
      return reader;
    } catch (IOException failure) {
      throw InputException.from(file, 0, failure);
    }
  }

  private static String headerLines(InputStream bytes) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int lines = 0; lines < Header.LINES && text.length() < LONGEST_BINARY_HEADER; ) {
      int c = bytes.read();
      if (c < 0) {
        break;
      }
      text.append((char) c);
      lines += c == '\n' ? 1 : 0;
    }
    return text.toString();
  }

  private void warn(String text) {
    warnings.accept(Messages.locate(file, 0, text));
  }

  private void readSegments() throws IOException {
    for (int letter = in.letterOrEnd(); letter != Source.END; letter = in.letterOrEnd()) {
      readSegment(letter);
    }
    require(header.variables() == 0 || has('b', 0), "its b segment, the variables' bounds");
    require(header.constraints() == 0 || has('r', 0), "its r segment, the constraints' bounds");
    require(header.objectives() == 0 || has('O', 0), "its objective");
    require(rowFormulas.size() >= header.nonlinearConstraints(), "a nonlinear constraint");
    require(jacobianEntries >= header.jacobianEntries(), "entries of its constraints");
    require(gradientEntries >= header.gradientEntries(), "entries of its objective");
    if (header.objectives() > 1) {
      warn("of its " + header.objectives() + " objectives only the first is used");
    }
  }

  private void require(boolean present, String what) throws InputException {
    if (!present) {
      throw new InputException(file, "the file is cut short: it lacks " + what);
    }
  }

  private void readSegment(int letter) throws IOException {
    int n = header.variables();
    int m = header.constraints();
    switch (letter) {
      case 'C' -> rowFormulas.put(once(letter, in.index("constraint", m)), formulas.read());
      case 'O' -> readObjective(once(letter, in.index("objective", header.objectives())));
      case 'V' -> formulas.readDefinition();
      case 'J' -> readRow(once(letter, in.index("constraint", m)));
      case 'G' -> {
        int index = once(letter, in.index("objective", header.objectives()));
        gradientEntries += readValues("variable", n, index == 0 ? costs : new HashMap<>());
      }
      case 'x' -> readValues("variable", n, start);
      case 'd' -> readValues("constraint", m, startDuals);
      case 'r' -> readBounds(letter, m, rows);
      case 'b' -> readBounds(letter, n, columns);
      case 'k', 'K' -> {
        for (int left = in.count("column lengths", n); left > 0; left--) {
          in.nextRecord();
          in.integer();
        }
      }
      case 'S' -> readSuffix();
      case 'F' -> throw in.error("imported functions are not supported");
      case 'L' -> throw in.error("logical constraints are not supported");
      default -> throw in.error("no segment starts with " + Source.describe(letter));
    }
  }

  private static long key(int letter, int index) {
    return (long) index << Byte.SIZE | letter;
  }

  private boolean has(int letter, int index) {
    return seen.contains(key(letter, index));
  }

  private int once(int letter, int index) throws InputException {
    if (!seen.add(key(letter, index))) {
      throw in.error("this " + (char) letter + " segment is given twice");
    }
    return index;
  }

  private void readObjective(int index) throws IOException {
    int direction = in.integer();
    if (direction != 0 && direction != 1) {
      throw in.error("an objective's sense is 0 or 1, not " + direction);
    }
    Formula formula = formulas.read();
    if (index == 0) {
      objective = formula;
      sense = direction == 1 ? Sense.MAXIMIZE : Sense.MINIMIZE;
    }
  }

  private void readRow(int i) throws IOException {
    Map<Integer, Rational> terms = new HashMap<>();
    jacobianEntries += readValues("variable", header.variables(), terms);
    for (Map.Entry<Integer, Rational> term : terms.entrySet()) {
      entries.add(i, term.getKey(), term.getValue());
    }
  }

  /** Reads a count, and so many pairs of an index and a number. */
  private int readValues(String what, int limit, Map<Integer, Rational> into) throws IOException {
    int count = in.count("values", limit);
    for (int k = 0; k < count; k++) {
      in.nextRecord();
      int index = in.index(what, limit);
      if (into.put(index, in.number()) != null) {
        throw in.error(what + " " + index + " is given twice");
      }
    }
    return count;
  }

  private void readBounds(int letter, int count, Bounds into) throws IOException {
    once(letter, 0);
    for (int k = 0; k < count; k++) {
      int kind = in.letter();
      if (kind < '0' || kind > '4') {
        throw in.error(
            kind == '5'
                ? "complementarity constraints are not supported"
                : "bound " + (k + 1) + " of " + count + " starts with " + Source.describe(kind));
      }
      Rational fixed = kind == '4' ? in.number() : null;
      into.lower.add(kind == '0' || kind == '2' ? in.numberOrInfinity(-1) : fixed);
      into.upper.add(kind == '0' || kind == '1' ? in.numberOrInfinity(1) : fixed);
    }
  }

  /** A suffix is advice, such as a scale or a basis status, unless it states an ordered set. */
  private void readSuffix() throws IOException {
    boolean isReal = (in.integer() & REAL_SUFFIX) != 0;
    int count = in.count("values", Header.MOST_ITEMS);
    if (SOS_SUFFIXES.contains(in.name()) && count > 0) {
      throw in.error("special ordered sets (SOS) are not supported");
    }
    for (int k = 0; k < count; k++) {
      in.nextRecord();
      in.integer();
      in.skipValue(isReal);
    }
  }

  /** The names, bounds and linear terms. */
  public ProgramParts linearParts() {
    int n = header.variables();
    int m = header.constraints();
    return new ProgramParts(
        InputFiles.stem(file),
        sense,
        dense(costs, n),
        Rational.ZERO,
        new ProgramParts.Bounded(
            NameFile.read(file, ".col", 'v', n, 0, warnings),
            columns.lower.toArray(new Rational[0]),
            columns.upper.toArray(new Rational[0])),
        new ProgramParts.Bounded(
            NameFile.read(file, ".row", 'c', m, header.objectives(), warnings),
            rows.lower.toArray(new Rational[0]),
            rows.upper.toArray(new Rational[0])),
        entries.build(n));
  }

  /** The whole problem, given the program that {@link #linearParts} make. */
  public NonlinearProgram addTo(LinearProgram linearPart) throws InputException {
    formulas.buildDefinitions();
    NonlinearProgram.Builder builder = NonlinearProgram.builder(linearPart);
    for (Map.Entry<Integer, Formula> row : rowFormulas.entrySet()) {
      builder.addToRow(row.getKey(), formulas.build(row.getValue()));
    }
    if (objective != null) {
      builder.addToObjective(formulas.build(objective));
    }
    return builder
        .build()
        .withStart(
            List.of(dense(start, header.variables())),
            List.of(dense(startDuals, header.constraints())));
  }

  private static Rational[] dense(Map<Integer, Rational> values, int length) {
    Rational[] dense = new Rational[length];
    Arrays.fill(dense, Rational.ZERO);
    values.forEach((k, value) -> dense[k] = value);
    return dense;
  }
}
