package io.quadflux.experiments.config;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import io.quadflux.arith.Rational;
import io.quadflux.experiments.results.Answer;
import io.quadflux.model.InputException;
import io.quadflux.model.InputFiles;
import io.quadflux.model.Status;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Known answers: a CSV or TSV file with the columns path, status and objective; or with file and
 * objective, as collections of quadratic and nonlinear problems list their rounded optima.
 */
final class ReferenceTable {
  /** An objective with fewer digits than double has, such as 0 or 2.5, is taken to be exact. */
  private static final int SHORT = 15;

  /** A published optimum comes from a solver in double, however many digits it is printed with. */
  private static final int PUBLISHED_DIGITS = 7;

  private ReferenceTable() {}

  /** The answers by each model's real place. A path is relative to the table's own folder. */
  static Map<Path, Reference> read(Path file) throws InputException {
    CsvSchema schema =
        CsvSchema.emptySchema()
            .withHeader()
            .withColumnSeparator(InputFiles.plainName(file).endsWith(".csv") ? ',' : '\t');
    Map<Path, Reference> references = new HashMap<>();
    int line = 0;
    try (Reader in = InputFiles.openText(file);
        MappingIterator<Map<String, String>> rows =
            new CsvMapper()
                .enable(CsvParser.Feature.SKIP_EMPTY_LINES)
                .readerForMapOf(String.class)
                .with(schema)
                .readValues(in)) {
      while (rows.hasNextValue()) {
        line = rows.getCurrentLocation().getLineNr();
        Map<String, String> row = new HashMap<>();
        rows.nextValue()
            .forEach((key, value) -> row.put(key.strip().toLowerCase(Locale.ROOT), value.strip()));
        String objective = row.getOrDefault("objective", "");
        if (row.containsKey("file") && row.containsKey("objective") && !row.containsKey("status")) {
          if (!objective.isEmpty()) {
            references.put(place(file, row.getOrDefault("file", "")), published(objective));
          }
          continue;
        }
        String path = row.getOrDefault("path", row.get("file"));
        String status = row.getOrDefault("status", "").toLowerCase(Locale.ROOT);
        if (path == null || !Answer.concludes(status)) {
          throw new InputException(
              file, line, "expected a path, and a status of optimal, infeasible or unbounded");
        }
        references.put(place(file, path), reference(status, objective));
      }
    } catch (JsonProcessingException malformed) {
      throw new InputException(file, line, malformed.getOriginalMessage());
    } catch (IllegalArgumentException | ArithmeticException wrong) {
      throw new InputException(file, line, String.valueOf(wrong.getMessage()));
    } catch (IOException failure) {
      throw InputException.from(file, line, failure);
    }
    return references;
  }

  private static Path place(Path table, String path) {
    return table.toAbsolutePath().resolveSibling(path).normalize();
  }

  /** An optimum under its own accuracy stands for zero, from which differences are absolute. */
  private static Reference published(String text) {
    Rational objective = Rational.parse(text);
    boolean noise = objective.abs().compareTo(Rational.decimal(1, -PUBLISHED_DIGITS)) < 0;
    return new Reference(
        Status.OPTIMAL.label(), noise ? Rational.ZERO : objective, PUBLISHED_DIGITS, "table");
  }

  private static Reference reference(String status, String text) {
    if (!status.equals(Status.OPTIMAL.label()) || text.isEmpty()) {
      return new Reference(status, null, 0, "table");
    }
    Rational objective = Rational.parse(text);
    int written =
        text.replaceFirst("[eE].*", "").replaceAll("\\D", "").replaceFirst("^0+", "").length();
    boolean exact = written < SHORT || text.contains("/");
    return new Reference(
        status,
        objective,
        exact ? Reference.MOST_DIGITS : Math.min(written - 1, Reference.MOST_DIGITS),
        "table");
  }
}
