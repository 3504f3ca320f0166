package io.quadflux.experiments.models;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Sense;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;

/**
 * A cell in the manner of an ME model. Each metabolite is made from earlier ones by two rival
 * reactions. A reaction's flux needs a trace of its enzyme, an enzyme a trace of ribosome, and both
 * are built from thousands of units of the nutrient. Biomass takes a little of every metabolite.
 *
 * <p>The nutrient is the only scarce input and each reaction has one product, so each metabolite
 * has a price in nutrient: that of its cheaper reaction. The most biomass is the uptake over its
 * price.
 */
final class ExpressionNetwork {
  private static final Rational UPTAKE = Rational.of(10);
  private static final Rational RIBOSOME_SIZE = Rational.of(7459);
  private static final Rational RIBOSOME_PER_RESIDUE = Rational.decimal(116, -7);
  private static final int RIVALS = 2;

  private final Random random;
  private final int decades;
  private final LinearProgram.Builder builder = LinearProgram.builder("me-like");
  private final List<Integer> metabolites = new ArrayList<>();
  private final List<Rational> prices = new ArrayList<>();
  private final int nutrient = builder.addRow("nutrient", UPTAKE.negate(), null);
  private final int translation = builder.addRow("translation", Rational.ZERO, null);

  ExpressionNetwork(Random random, int decades) {
    this.random = random;
    this.decades = decades;
  }

  Generator.Instance grow(int rows) {
    int ribosome = addColumn("ribosome");
    builder
        .entry(translation, ribosome, Rational.ONE)
        .entry(nutrient, ribosome, RIBOSOME_SIZE.negate());
    metabolites.add(nutrient);
    prices.add(Rational.ONE);
    int biomass = builder.addColumn("biomass", Rational.ONE, Rational.ZERO, null);
    Rational biomassPrice = Rational.ZERO;
    for (int m = 1; m <= Math.max(1, rows / (1 + RIVALS)); m++) {
      int balance = builder.addRow("metabolite" + m, Rational.ZERO, Rational.ZERO);
      List<Rational> offers = new ArrayList<>();
      for (int rival = 0; rival < RIVALS; rival++) {
        offers.add(addReaction(m + "_" + rival, balance));
      }
      Rational price = Collections.min(offers);
      Rational demand = trace(0);
      builder.entry(balance, biomass, demand.negate());
      biomassPrice = biomassPrice.add(demand.multiply(price));
      metabolites.add(balance);
      prices.add(price);
    }
    return new Generator.Instance(
        builder.sense(Sense.MAXIMIZE).build(), UPTAKE.divide(biomassPrice));
  }

  /** Adds a reaction with its enzyme, and returns what a unit of its flux costs in nutrient. */
  private Rational addReaction(String id, int product) {
    int flux = addColumn("flux" + id);
    builder.entry(product, flux, Rational.ONE);
    Rational price = Rational.ZERO;
    int known = metabolites.size();
    for (int substrate : new TreeSet<>(List.of(random.nextInt(known), random.nextInt(known)))) {
      Rational amount = Rational.decimal(1 + random.nextInt(12), -1);
      builder.entry(metabolites.get(substrate), flux, amount.negate());
      price = price.add(amount.multiply(prices.get(substrate)));
    }
    Rational enzymePerFlux = trace(4);
    Rational residues = Rational.of(100 + random.nextInt(2900));
    Rational ribosomes = residues.multiply(RIBOSOME_PER_RESIDUE);
    int enzyme = addColumn("enzyme" + id);
    int coupling = builder.addRow("coupling" + id, Rational.ZERO, null);
    builder.entry(coupling, enzyme, Rational.ONE).entry(coupling, flux, enzymePerFlux.negate());
    builder
        .entry(nutrient, enzyme, residues.negate())
        .entry(translation, enzyme, ribosomes.negate());
    return price.add(enzymePerFlux.multiply(residues.add(ribosomes.multiply(RIBOSOME_SIZE))));
  }

  private int addColumn(String name) {
    return builder.addColumn(name, Rational.ZERO, Rational.ZERO, null);
  }

  /** A number under 10^-least. Demands and enzyme needs multiply, so each gets half the decades. */
  private Rational trace(int least) {
    return Rational.decimal(
        100 + random.nextInt(900), -3 - least - random.nextInt(decades / 2 + 1));
  }
}
