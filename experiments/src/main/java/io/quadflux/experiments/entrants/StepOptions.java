package io.quadflux.experiments.entrants;

import io.quadflux.refine.Algorithm;
import io.quadflux.refine.Catalog;
import io.quadflux.refine.Step;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;

/** The options of a {@link Step} by their keys in a config. They cover the paper's Table 1. */
public final class StepOptions {
  public static final String NAME = "name";
  public static final String ARITHMETIC = "arithmetic";

  private static final Map<String, BiFunction<Step, String, Step>> SETTERS = setters();

  private StepOptions() {}

  private static Map<String, BiFunction<Step, String, Step>> setters() {
    Map<String, BiFunction<Step, String, Step>> all = new LinkedHashMap<>();
    all.put(NAME, Step::withName);
    all.put(ARITHMETIC, (step, text) -> Step.of(step.name(), Catalog.arithmetic(text)));
    all.put("algorithm", (step, text) -> step.withAlgorithm(algorithm(text)));
    all.put("scale", (step, text) -> step.withScaling(ConfigValues.flag(text)));
    all.put("presolve", (step, text) -> step.withPresolve(ConfigValues.flag(text)));
    all.put("feasibility-tolerance", (step, text) -> step.withFeasibilityTolerance(real(text)));
    all.put("optimality-tolerance", (step, text) -> step.withOptimalityTolerance(real(text)));
    all.put(
        "relative-optimality",
        (step, text) -> step.withRelativeOptimality(ConfigValues.flag(text)));
    all.put(
        "expand-frequency",
        (step, text) ->
            step.withExpandFrequency((int) ConfigValues.whole(text, 1, Integer.MAX_VALUE)));
    all.put("lu-factor-tolerance", (step, text) -> step.withFactorTolerance(real(text)));
    all.put("lu-update-tolerance", (step, text) -> step.withUpdateTolerance(real(text)));
    all.put("perturbation", (step, text) -> step.withPerturbation(ConfigValues.flag(text)));
    all.put("refined-solves", (step, text) -> step.withRefinedSolves(ConfigValues.flag(text)));
    all.put(
        "iteration-limit",
        (step, text) -> step.withIterationLimit(ConfigValues.whole(text, 0, Long.MAX_VALUE)));
    return Collections.unmodifiableMap(all);
  }

  /** All keys. */
  public static List<String> keys() {
    return List.copyOf(SETTERS.keySet());
  }

  /**
   * The step with some options. The arithmetic is set first, since it gives the others' defaults.
   *
   * @throws IllegalArgumentException if a value does not suit its option
   */
  public static Step step(Map<String, String> options) {
    Step step = Step.of("step", Catalog.arithmetic("double"));
    for (Map.Entry<String, BiFunction<Step, String, Step>> setter : SETTERS.entrySet()) {
      String text = options.get(setter.getKey());
      step = text == null ? step : setter.getValue().apply(step, text);
    }
    return step;
  }

  private static Algorithm algorithm(String text) {
    return ConfigValues.choice(
        text,
        List.of(Algorithm.values()),
        each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  private static double real(String text) {
    return ConfigValues.number(text, 0).doubleValue();
  }
}
