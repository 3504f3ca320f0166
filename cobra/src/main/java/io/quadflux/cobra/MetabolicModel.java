package io.quadflux.cobra;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.names.NearestNames;
import io.quadflux.cobra.network.GrowthTerms;
import io.quadflux.cobra.network.Network;
import io.quadflux.cobra.network.UniqueNames;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable metabolic or ME model. Its reactions are the columns of an LP, and its metabolites
 * and coupling constraints the rows. An ME model is an LP only {@link #at} a growth rate.
 *
 * <p>An unknown id is an {@link IllegalArgumentException} that names the nearest ones. A null bound
 * is absent.
 */
public final class MetabolicModel {
  private final Network network;

  MetabolicModel(Network network) {
    this.network = network;
  }

  /** Returns the model whose reactions are the columns of an LP, and metabolites its rows. */
  public static MetabolicModel of(LinearProgram program) {
    return new MetabolicModel(Network.of(program));
  }

  /** Returns the model's id, or its file's name if it has none. */
  public String name() {
    return network.fixed().name();
  }

  /** Returns the ids of the reactions, in the order of the file and of the LP's columns. */
  public List<String> reactions() {
    LinearProgram program = network.fixed();
    return IntStream.range(0, program.columnCount()).mapToObj(program::columnName).toList();
  }

  /** Returns the ids of the metabolites, which are the LP's first rows. */
  public List<String> metabolites() {
    return IntStream.range(0, network.metaboliteNames().size())
        .mapToObj(network.fixed()::rowName)
        .toList();
  }

  /** Returns the ids of the genes: those that the file lists, then those that only rules name. */
  public List<String> genes() {
    return List.copyOf(network.genes().names().keySet());
  }

  /** Returns a reaction's gene rule, such as {@code (a and b) or c}, or the empty text. */
  public String geneRule(String reaction) {
    return network.genes().rule(column(reaction)).text();
  }

  /** Returns a descriptive name, possibly empty, by each compartment's id, in the file's order. */
  public Map<String, String> compartments() {
    return network.compartments().names();
  }

  /** Returns the id of a metabolite's compartment, or the empty text if the file gives none. */
  public String compartmentOf(String metabolite) {
    return network.compartments().of(row(metabolite));
  }

  /** Returns whether a coefficient or bound is an expression in the growth rate. */
  public boolean dependsOnGrowthRate() {
    return !network.growth().isEmpty();
  }

  /**
   * Returns the model with its expressions evaluated, to 40 digits, at a growth rate.
   *
   * @throws IllegalArgumentException if an expression has no value there
   */
  public MetabolicModel at(Rational growthRate) {
    return dependsOnGrowthRate()
        ? with(network.growth().addTo(network.fixed(), growthRate), GrowthTerms.NONE)
        : this;
  }

  /**
   * Returns the LP of flux balance analysis.
   *
   * @throws IllegalStateException if the model depends on the growth rate
   */
  public LinearProgram program() {
    return fixedNetwork().fixed();
  }

  /** Returns a copy in which a reaction has other bounds. */
  public MetabolicModel withBounds(
      String reaction, @Nullable Rational lower, @Nullable Rational upper) {
    return withLowerBound(reaction, lower).withUpperBound(reaction, upper);
  }

  /** Returns a copy in which a reaction has another lower bound. */
  public MetabolicModel withLowerBound(String reaction, @Nullable Rational lower) {
    int j = column(reaction);
    LinearProgram program = network.fixed();
    return with(
        program.withColumnBounds(j, lower, program.columnUpper(j)),
        network.growth().withoutBound(j, false));
  }

  /** Returns a copy in which a reaction has another upper bound. */
  public MetabolicModel withUpperBound(String reaction, @Nullable Rational upper) {
    int j = column(reaction);
    LinearProgram program = network.fixed();
    return with(
        program.withColumnBounds(j, program.columnLower(j), upper),
        network.growth().withoutBound(j, true));
  }

  /** Returns a copy that maximises one reaction's flux. */
  public MetabolicModel withObjective(String reaction) {
    return withObjective(Sense.MAXIMIZE, Map.of(reaction, Rational.ONE));
  }

  /** Returns a copy whose objective is a weighted sum of fluxes. */
  public MetabolicModel withObjective(Sense sense, Map<String, Rational> weights) {
    Map<Integer, Rational> costs = new HashMap<>();
    weights.forEach((reaction, weight) -> costs.put(column(reaction), weight));
    return with(network.fixed().withObjective(sense, costs), network.growth());
  }

  /** Returns a copy whose objective goes in a given direction. */
  public MetabolicModel withSense(Sense sense) {
    return with(network.fixed().toBuilder().sense(sense).build(), network.growth());
  }

  /**
   * Returns a copy in which least ≤ v[first] / v[second] ≤ most, in the linear form least ×
   * v[second] ≤ v[first] ≤ most × v[second], which is meant for fluxes that are not negative.
   */
  public MetabolicModel withCoupling(
      String first, String second, @Nullable Rational least, @Nullable Rational most) {
    int top = column(first);
    int bottom = column(second);
    LinearProgram.Builder builder = network.fixed().toBuilder();
    UniqueNames ids = UniqueNames.ofRows(network.fixed());
    String id = "couple_" + first + "_" + second;
    if (least != null) {
      int row = builder.addRow(ids.claim(id + "_min"), Rational.ZERO, null);
      builder.entry(row, top, Rational.ONE).entry(row, bottom, least.negate());
    }
    if (most != null) {
      int row = builder.addRow(ids.claim(id + "_max"), null, Rational.ZERO);
      builder.entry(row, top, Rational.ONE).entry(row, bottom, most.negate());
    }
    return with(builder.build(), network.growth());
  }

  MetabolicModel with(LinearProgram program, GrowthTerms terms) {
    return new MetabolicModel(network.with(program, terms));
  }

  int column(String reaction) {
    return network
        .fixed()
        .columnIndex(reaction)
        .orElseThrow(() -> NearestNames.unknown("reaction", reaction, reactions()));
  }

  int row(String metabolite) {
    return network
        .fixed()
        .rowIndex(metabolite)
        .orElseThrow(() -> NearestNames.unknown("metabolite", metabolite, metabolites()));
  }

  Network network() {
    return network;
  }

  /** Returns the network of a model that is one LP. */
  Network fixedNetwork() {
    if (dependsOnGrowthRate()) {
      throw new IllegalStateException(
          name() + " depends on the growth rate: fix one with at(rate), or use GrowthSearch");
    }
    return network;
  }

  @Override
  public String toString() {
    return network.fixed().toString();
  }
}
