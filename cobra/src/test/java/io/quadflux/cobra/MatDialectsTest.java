package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quadflux.arith.Rational;
import io.quadflux.cobra.mat.MatReader;
import io.quadflux.cobra.mat.MatWriter;
import io.quadflux.cobra.network.Amount;
import io.quadflux.cobra.network.Network;
import io.quadflux.cobra.network.NetworkBuilder;
import io.quadflux.cobra.network.Role;
import io.quadflux.model.InputFiles;
import io.quadflux.model.Sense;
import io.quadflux.refine.Solver;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One model of three reactions, as other programs save it. Each file has a name beyond the basic
 * plane and empty texts; all but that of hdf5storage have a sparse S and a sparse C of zeros.
 *
 * <ul>
 *   <li>Version 7: Octave 7.3, with a sparse logical c; SciPy, with matrices of characters.
 *   <li>Version 7.3: matio 1.5.23, compressed, and with each field as a variable; hdf5storage 0.1;
 *       and h5py in MATLAB's layout, with compact and chunked datasets and its canonical empty.
 * </ul>
 */
class MatDialectsTest extends ReaderTestBase {
  private static final Path SAVED = Path.of("src", "test", "resources", "mat");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "octave.mat",
        "scipy.mat",
        "matio.mat.gz",
        "matio-fields.mat.gz",
        "hdf5storage.mat.gz",
        "h5py.mat.gz"
      })
  void readsTheSameModel(String name) throws IOException {
    MetabolicModel model = ModelFiles.read(SAVED.resolve(name), warnings::add);
    assertEquals(Rational.of(4), FluxBalance.solve(model, Solver.create()).objective());
    assertEquals(List.of("in", "use", "grow"), model.reactions());
    assertEquals(List.of("", "β 🦠", ""), model.network().reactionNames());
    assertEquals("g1 and g2", model.geneRule("use"));
    assertEquals("e", model.compartmentOf("a[e]"));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "matio-two-models.mat.gz, several models",
    "h5py-huge.mat.gz, at most 1 GB",
    "h5py-circle.mat.gz, nest more than 100 deep",
    "h5py-link.mat.gz, lb is an HDF5 link"
  })
  void refusesByName(String name, String cause) {
    assertRefused(SAVED.resolve(name), 0, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scipy.mat", "matio.mat.gz"})
  void refusesHalfAFile(String name) throws IOException {
    try (InputStream in = InputFiles.openBytes(SAVED.resolve(name))) {
      byte[] whole = in.readAllBytes();
      Path half = Files.write(folder.resolve("m.mat"), Arrays.copyOf(whole, whole.length / 2));
      assertRefused(half, 0, "cut short");
    }
  }

  @Property(seed = "73", tries = 60)
  void writingThenReadingChangesNothing(@ForAll long seed) throws IOException {
    Network given = annotated(new Random(seed));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    MatWriter.write(given, bytes, warnings::add);
    NetworkBuilder read = new NetworkBuilder("other", warnings::add);
    MatReader.read(new ByteArrayInputStream(bytes.toByteArray()), read);
    assertEquals(given, read.build());
  }

  private static Network annotated(Random random) {
    List<String> texts = List.of("", "x", "é [1]", "日本", "a 🦠 b 🧬");
    Supplier<String> text = () -> texts.get(random.nextInt(texts.size()));
    Supplier<Amount> number =
        () -> Amount.of(Math.scalb(random.nextGaussian(), random.nextInt(99) - 70));
    List<String> rules = List.of("", "g1", "g2 or g🧬", "(g1 or g2) and (g3 or (g1 and x(2)))");
    NetworkBuilder network = new NetworkBuilder("m" + text.get(), warning -> {});
    network.sense(random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE);
    network.addCompartment("k1", text.get());
    network.genes().add("g2", text.get());
    int rows = 1 + random.nextInt(4);
    for (int i = 0; i < rows; i++) {
      int row = network.addMetabolite("m" + i + text.get(), text.get(), "E", Amount.ZERO);
      network.place(row, "k" + random.nextInt(3));
    }
    for (int j = random.nextInt(5); j >= 0; j--) {
      Amount upper = random.nextBoolean() ? Amount.PLUS_INFINITY : number.get();
      int column =
          network.addReaction(
              "r" + j + text.get(), text.get(), Role.REACTION, number.get(), upper, number.get());
      network.genes().rule(column, rules.get(random.nextInt(rules.size())));
      for (int i = random.nextInt(rows + 1); i < rows; i++) {
        network.addEntry(i, column, number.get());
      }
    }
    return network.build();
  }
}
