package io.quadflux.experiments.models;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import java.util.Locale;
import java.util.Random;

/**
 * The families of LPs whose optimum is known exactly. They draw from {@link Random}, whose sequence
 * is part of Java's specification, so a seed gives one LP on every machine.
 */
public enum Generator {
  MULTISCALE,
  DEGENERATE,
  ILL_CONDITIONED,
  ME_LIKE;

  /** An LP and its optimal objective. */
  public record Instance(LinearProgram program, Rational optimum) {}

  /** The spelling in a config. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Generates an LP of about so many rows.
   *
   * @param decades the range of magnitudes, or for ill-conditioned LPs log10 of the condition
   *     number
   */
  public Instance generate(int rows, int decades, long seed) {
    Random random = new Random(seed);
    return switch (this) {
      case MULTISCALE -> new PlantedProgram(rows, random).multiscale(decades);
      case DEGENERATE -> new PlantedProgram(rows, random).degenerate();
      case ILL_CONDITIONED -> new PlantedProgram(rows, random).illConditioned(decades);
      case ME_LIKE -> new ExpressionNetwork(random, decades).grow(rows);
    };
  }
}
