package io.quadflux.cobra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of all readers need. */
abstract class ReaderTestBase {
  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();

  MetabolicModel read(String name, String text) throws IOException {
    return ModelFiles.read(Files.writeString(folder.resolve(name), text), warnings::add);
  }

  /** Returns a text with one piece replaced, which must be there. */
  static String edit(String text, String from, String to) {
    assertTrue(text.contains(from), from);
    return text.replace(from, to);
  }

  void assertRefused(String name, String text, int line, String cause) throws IOException {
    assertRefused(Files.writeString(folder.resolve(name), text), line, cause);
  }

  static void assertRefused(Path file, int line, String cause) {
    InputException failure = assertThrows(InputException.class, () -> ModelFiles.read(file));
    assertTrue(failure.reason().contains(cause), failure.getMessage());
    assertEquals(line, failure.line(), failure.getMessage());
  }

  void assertWarned(String cause) {
    assertTrue(warnings.stream().anyMatch(line -> line.contains(cause)), warnings.toString());
  }

  void assertReadsTheSameHoweverSaved(String name, String text) throws IOException {
    LinearProgram clean = read(name, text).program();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        String mark = charset.startsWith("UTF") ? "\ufeff" : "";
        byte[] bytes = (mark + text.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
        assertEquals(clean, ModelFiles.read(Files.write(folder.resolve(name), bytes)).program());
      }
    }
  }
}
