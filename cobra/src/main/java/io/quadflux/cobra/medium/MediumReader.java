package io.quadflux.cobra.medium;

import io.quadflux.cobra.names.NearestNames;
import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.FormatException;
import java.io.IOException;
import java.io.Reader;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a table of reaction ids and largest uptakes. The model's ids show which separator the file
 * has, where its header ends and which column holds the ids.
 */
public final class MediumReader {
  /** Fifty times what the exchanges of the largest models take. */
  private static final int MOST_CHARACTERS = 2_000_000;

  private static final String SEPARATORS = "\t;,| ";
  private static final Pattern UPTAKE_HEADING = Pattern.compile("(?i)uptake");
  private static final Pattern LIMIT_HEADING =
      Pattern.compile("(?i)max|flux|bound|limit|rate\\b|value");

  private final List<String> reactions;
  private final Set<String> known;
  private List<Row> rows = List.of();
  private char separator;

  private MediumReader(List<String> reactions) {
    this.reactions = reactions;
    this.known = new HashSet<>(reactions);
  }

  /** Returns the uptakes by id, none of them negative, or throws {@link FormatException}. */
  public static Map<String, Amount> read(Reader text, List<String> reactions) throws IOException {
    char[] characters = new char[MOST_CHARACTERS + 1];
    int length = 0;
    for (int read = 0;
        read >= 0;
        read = text.read(characters, length, characters.length - length)) {
      length += read;
      if (length > MOST_CHARACTERS) {
        throw new FormatException("a medium may have at most 2 million characters");
      }
    }
    MediumReader reader = new MediumReader(reactions);
    reader.split(new String(characters, 0, length));
    return reader.uptakes();
  }

  /** Takes the separator that sets the most ids and numbers apart. */
  private void split(String text) throws IOException {
    FormatException flaw = null;
    long best = 0;
    for (int k = 0; k < SEPARATORS.length(); k++) {
      try {
        List<Row> candidate = Row.split(text, SEPARATORS.charAt(k));
        long score = candidate.stream().mapToLong(this::score).sum();
        if (score > best) {
          best = score;
          rows = candidate;
          separator = SEPARATORS.charAt(k);
        }
      } catch (FormatException e) {
        flaw = e;
      }
    }
    if (rows.isEmpty()) {
      throw flaw == null
          ? new FormatException(
              "no line has a reaction's id and its largest uptake, as in EX_o2_e,20")
          : flaw;
    }
  }

  /** A row of data has a score, and a title or a header has none. */
  private int score(Row row) {
    boolean hasId = row.cells().stream().anyMatch(known::contains);
    boolean hasNumber = row.cells().stream().anyMatch(Numerals::isNumber);
    boolean hasWord =
        row.cells().stream().anyMatch(cell -> !cell.isEmpty() && !Numerals.isNumber(cell));
    return (hasId ? 2 : 0) + (hasNumber && hasWord ? 1 : 0);
  }

  private Map<String, Amount> uptakes() {
    List<Row> data = rows.stream().dropWhile(row -> score(row) == 0).toList();
    int first = rows.size() - data.size();
    Row header = first == 0 ? new Row(0, List.of()) : rows.get(first - 1);
    int ids = idColumn(data);
    int values = valueColumn(data, header, ids);
    Numerals numerals =
        new Numerals(data.stream().map(row -> row.cell(values)).toList(), separator == ';');
    Map<String, Amount> uptakes = new LinkedHashMap<>();
    for (Row row : data) {
      String id = row.cell(ids);
      try {
        if (!known.contains(id)) {
          throw NearestNames.unknown("reaction", id, reactions);
        }
        Amount uptake = uptake(id, row.cell(values), numerals);
        if (!uptakes.computeIfAbsent(id, unused -> uptake).equals(uptake)) {
          throw new IllegalArgumentException(id + " has another uptake above");
        }
      } catch (IllegalArgumentException e) {
        throw new FormatException(row.line(), String.valueOf(e.getMessage()));
      }
    }
    return uptakes;
  }

  /** A lower bound in place of an uptake would force the cell to secrete its food. */
  private static Amount uptake(String id, String text, Numerals numerals) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException(id + " has no uptake");
    }
    Amount uptake = numerals.parse(text);
    if (uptake.equals(Amount.MINUS_INFINITY)
        || (uptake instanceof Amount.Finite finite && finite.value().signum() < 0)) {
      throw new IllegalArgumentException(
          "a largest uptake has no sign: write " + text.substring(1) + " for " + id);
    }
    return uptake;
  }

  /** Where no id is known, the first column of words gets the blame. */
  private int idColumn(List<Row> data) {
    return columns(data)
        .max(
            Comparator.comparing((Integer column) -> count(data, column, known::contains))
                .thenComparing(
                    column ->
                        count(data, column, cell -> !cell.isEmpty() && !Numerals.isNumber(cell))
                            > 0)
                .thenComparing(Comparator.reverseOrder()))
        .orElseThrow();
  }

  /** Of several columns of numbers, a heading must single one out, or a place after the ids. */
  private int valueColumn(List<Row> data, Row header, int ids) {
    List<Integer> numeric =
        columns(data)
            .filter(column -> column != ids && count(data, column, Numerals::isNumber) > 0)
            .toList();
    List<IntPredicate> tests =
        List.of(
            column -> true,
            column -> UPTAKE_HEADING.matcher(header.cell(column)).find(),
            column -> LIMIT_HEADING.matcher(header.cell(column)).find(),
            column -> column > ids);
    for (IntPredicate test : tests) {
      List<Integer> fit = numeric.stream().filter(test::test).toList();
      if (fit.size() == 1) {
        refuseSplitNumbers(data, header, fit.get(0));
        return fit.get(0);
      }
    }
    if (numeric.isEmpty()) {
      return ids + 1;
    }
    int last = numeric.get(numeric.size() - 1);
    throw several(
        data.stream().filter(row -> Numerals.isNumber(row.cell(last))).findFirst().orElseThrow());
  }

  /** A decimal comma without quotes makes two cells of a number, and the row too long. */
  private void refuseSplitNumbers(List<Row> data, Row header, int values) {
    for (Row row : data) {
      if (row.cells().size() > header.cells().size() && Numerals.isNumber(row.cell(values + 1))) {
        throw several(row);
      }
    }
  }

  private static FormatException several(Row row) {
    return new FormatException(
        row.line(),
        "the line has several numbers; head one column 'uptake', and write decimals with a point");
  }

  private static Stream<Integer> columns(List<Row> data) {
    return IntStream.range(0, data.stream().mapToInt(row -> row.cells().size()).max().orElse(0))
        .boxed();
  }

  private static long count(List<Row> data, int column, Predicate<String> test) {
    return data.stream().filter(row -> test.test(row.cell(column))).count();
  }
}
