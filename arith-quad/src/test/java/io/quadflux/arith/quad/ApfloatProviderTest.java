package io.quadflux.arith.quad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.arith.Field;
import io.quadflux.arith.Rational;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Optional;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApfloatProviderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"apfloat", "apfloat:", "apfloat:x", "apfloat:9", "apfloat:-80", "apfloat:10001"})
  void refusesAnUnusableNumberOfDigits(String name) {
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> new ApfloatProvider().find(name));
    assertTrue(refusal.getMessage().contains("from 10 to 10000"));
  }

  @Test
  void answersForOtherNamesWithoutTheLibrary() throws Exception {
    URL[] ours = {location(Field.class), location(ApfloatProvider.class)};
    try (URLClassLoader loader = new URLClassLoader(ours, ClassLoader.getPlatformClassLoader())) {
      assertThrows(ClassNotFoundException.class, () -> loader.loadClass(Apfloat.class.getName()));
      Class<?> type = loader.loadClass(ApfloatProvider.class.getName());
      Object provider = type.getConstructor().newInstance();
      assertEquals("apfloat:DIGITS", type.getMethod("name").invoke(provider));
      assertEquals(
          Optional.empty(), type.getMethod("find", String.class).invoke(provider, "double"));
    }
  }

  /** Apfloat makes its files in the working directory, and asks the generator for each name. */
  @Test
  void staysInMemoryAtTheLargestPrecision() {
    var names = ApfloatContext.getContext().getFilenameGenerator();
    long before = Long.parseLong(names.generateFilename().replaceAll("\\D", ""));
    ApfloatField field = new ApfloatField(10_000);
    Apfloat seventh = field.of(Rational.of(1, 7));
    Apfloat again = field.divide(field.multiply(seventh, seventh), seventh);
    assertEquals(field.toDecimal(seventh), field.toDecimal(again));
    assertEquals(before + 1, Long.parseLong(names.generateFilename().replaceAll("\\D", "")));
  }

  private static URL location(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
