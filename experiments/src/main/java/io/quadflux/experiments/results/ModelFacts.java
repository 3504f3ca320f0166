package io.quadflux.experiments.results;

import io.quadflux.arith.Rational;
import io.quadflux.experiments.models.Model;
import io.quadflux.model.LinearProgram;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a model's linear part is like.
 *
 * @param vectors its costs and bounds
 * @param optimum its optimal objective, where its construction gives that
 */
public record ModelFacts(
    int rows,
    int columns,
    int entries,
    Magnitudes matrix,
    Magnitudes vectors,
    @Nullable String optimum) {
  /** Measures a model. */
  public static ModelFacts of(Model model) {
    LinearProgram lp = model.problem().linearPart();
    List<@Nullable Rational> vectors = new ArrayList<>();
    for (int j = 0; j < lp.columnCount(); j++) {
      Collections.addAll(vectors, lp.cost(j), lp.columnLower(j), lp.columnUpper(j));
    }
    for (int i = 0; i < lp.rowCount(); i++) {
      Collections.addAll(vectors, lp.rowLower(i), lp.rowUpper(i));
    }
    return new ModelFacts(
        lp.rowCount(),
        lp.columnCount(),
        lp.entryCount(),
        Magnitudes.of(IntStream.range(0, lp.entryCount()).mapToObj(lp::entryValue)),
        Magnitudes.of(vectors.stream()),
        Answer.objectiveText(model.optimum()));
  }
}
