package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.genes.GeneRule;
import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.Network;
import io.quadflux.cobra.network.NetworkBuilder;
import io.quadflux.cobra.network.Role;
import io.quadflux.model.Sense;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Writing a model and reading it changes nothing, whatever its ids and names spell. */
class RoundTripTest {
  /** Words that mean something to XML, JSON, YAML or SBML's ids. */
  private static final List<String> WORDS =
      List.of(
          ("a c null ~ no 1e5 010 0x1F .inf 2001-01-01 << - ? # *x !t % \" ' \\ : , é \ud83e\udda0 > "
                  + "<notes> __45__ __SBML_DOT__ _ objective bound1 id "
                  + "x".repeat(130))
              .split(" "));

  /** What may stand between two words, though not in the id of a gene. */
  private static final List<String> SEPARATORS =
      List.of("", " ", ": ", " #", "[", "(", "&", " or ", "]]>");

  @Property(seed = "1", tries = 150)
  void sbml(@ForAll long seed) throws IOException {
    assertUnchanged(network(new Random(seed), false), ".xml");
  }

  @Property(seed = "2", tries = 150)
  void json(@ForAll long seed) throws IOException {
    assertUnchanged(network(new Random(seed), true), ".json");
  }

  @Property(seed = "3", tries = 150)
  void yaml(@ForAll long seed) throws IOException {
    assertUnchanged(network(new Random(seed), true), ".yml");
  }

  private static void assertUnchanged(Network network, String extension) throws IOException {
    Path file = Files.createTempFile("model", extension);
    try {
      ModelFiles.write(new MetabolicModel(network), file, warning -> {});
      assertEquals(network, ModelFiles.read(file).network());
    } finally {
      Files.delete(file);
    }
  }

  private static Network network(Random random, boolean hasFractions) {
    NetworkBuilder network = new NetworkBuilder("toy", warning -> {});
    network.sense(random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE);
    network.addCompartment(text(random), text(random));
    int rows = random.nextInt(4);
    for (int i = 0; i < rows; i++) {
      network.addMetabolite(text(random), name(random), "E", Amount.ZERO);
      network.place(i, text(random));
    }
    List<String> genes = new ArrayList<>();
    for (int g = 0; g < 3; g++) {
      genes.add(pick(random, WORDS) + pick(random, List.of("", " 2", "(3)")));
      network.genes().add(genes.get(g), name(random));
    }
    for (int j = random.nextInt(4); j >= 0; j--) {
      int column =
          network.addReaction(
              text(random),
              name(random),
              Role.REACTION,
              random.nextBoolean() ? Amount.MINUS_INFINITY : number(random, hasFractions),
              random.nextBoolean() ? Amount.PLUS_INFINITY : number(random, hasFractions),
              j == 0 ? number(random, hasFractions) : Amount.ZERO);
      GeneRule flawed = GeneRule.parse("(" + pick(random, WORDS) + " or");
      network.genes().rule(column, random.nextInt(6) == 0 ? flawed : rule(random, genes, 3));
      for (int i = random.nextInt(3); i < rows; i++) {
        network.addEntry(i, column, number(random, hasFractions));
      }
    }
    return network.build();
  }

  private static GeneRule rule(Random random, List<String> genes, int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return new GeneRule.Gene(pick(random, genes));
    }
    List<GeneRule> parts = new ArrayList<>();
    for (int k = random.nextInt(4); k > 0; k--) {
      parts.add(rule(random, genes, depth - 1));
    }
    return GeneRule.join(pick(random, List.of(GeneRule.Operator.values())), parts);
  }

  private static Amount number(Random random, boolean hasFractions) {
    Rational value =
        Rational.decimal(random.nextLong() >> random.nextInt(64) | 1, random.nextInt(90) - 60);
    boolean isFraction = hasFractions && random.nextInt(4) == 0;
    return new Amount.Finite(isFraction ? value.divide(Rational.of(7)) : value);
  }

  private static String name(Random random) {
    return random.nextInt(4) == 0 ? "" : text(random);
  }

  private static String text(Random random) {
    String word = pick(random, WORDS);
    return random.nextBoolean() ? word : word + pick(random, SEPARATORS) + pick(random, WORDS);
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
