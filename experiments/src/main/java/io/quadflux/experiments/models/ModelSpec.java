package io.quadflux.experiments.models;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.Lifting;
import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * How to get one model of an experiment.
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
  /** Reads or generates the model, and transforms it if it is an LP. */
  public Model load() throws InputException {
    Model model = source.load();
    if (perturb == null && lift == null) {
      return model;
    }
    if (!(model.problem() instanceof LinearProgram read)) {
      throw new InputException(
          source.path(), "is " + model.kind() + ", and lift and perturb take a linear program");
    }
    LinearProgram lp = perturb == null ? read : MatrixNoise.of(read, perturb);
    return new Model(
        lift == null ? lp : Lifting.lift(lp, Rational.parse(lift)),
        perturb == null ? model.optimum() : null,
        null);
  }
}
