package io.quadflux.experiments.models;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.Lifting;
import io.quadflux.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How to get one LP of an experiment.
 *
 * @param original the name of the same model without transformations
 * @param group the set that it is summed up with
 * @param perturb the seed of a perturbation, which comes before lifting
 * @param lift the largest entry that lifting leaves
 */
public record ModelSpec(
    String name,
    String original,
    String group,
    Source source,
    @Nullable Long perturb,
    @Nullable String lift) {
  /** Reads or generates the LP, and transforms it. */
  public Model load() throws InputException {
    Model model = source.load();
    if (perturb != null) {
      model = new Model(MatrixNoise.of(model.program(), perturb), null);
    }
    if (lift != null) {
      model = new Model(Lifting.lift(model.program(), Rational.parse(lift)), model.optimum());
    }
    return model;
  }
}
