package io.quadflux.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Programs, plug-ins and scripts that were written against a release must keep working. */
class ReleasedApiTest {
  private static final Set<String> CURRENT = ApiSignatures.current();

  @Test
  void everyExportedClassAndMemberIsStillThere() throws IOException {
    List<String> missing =
        released("api.txt").stream()
            .filter(line -> !line.endsWith(ApiSignatures.MUST_IMPLEMENT))
            .filter(line -> !CURRENT.contains(line))
            .toList();
    assertEquals(List.of(), missing);
  }

  @Test
  void aPlugInNeedsNoNewMethod() throws IOException {
    List<String> released = released("api.txt");
    List<String> added =
        CURRENT.stream()
            .filter(line -> line.endsWith(ApiSignatures.MUST_IMPLEMENT) && !released.contains(line))
            .filter(line -> released.contains(line.split(" ")[0] + ApiSignatures.CAN_BE_EXTENDED))
            .toList();
    assertEquals(List.of(), added);
  }

  @Test
  void everyCommandStillTakesItsFlags() throws IOException {
    for (String line : released("commands.txt")) {
      List<String> words = List.of(line.split(" "));
      List<String> help = List.of(Run.of(words.get(0), "--help").out().split("[^\\w-]+"));
      for (String word : words) {
        assertTrue(help.contains(word), words.get(0) + " has lost " + word);
      }
    }
  }

  private static List<String> released(String name) throws IOException {
    try (InputStream in = ReleasedApiTest.class.getResourceAsStream("/released/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }
}
