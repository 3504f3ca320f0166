package io.quadflux.model.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.model.AtomicOutput;
import io.quadflux.model.BasisFile;
import io.quadflux.model.InputException;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.Mps;
import io.quadflux.model.SolutionFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileFormatTest {
  @TempDir Path folder;

  private Path save(String name, byte[] content) throws IOException {
    Path file = folder.resolve(name);
    AtomicOutput.writeBytes(file, out -> out.write(content));
    return file;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          MPS  | * remark;NAME m;ROWS
          MPS  | OBJSENSE; MAX
          MPS  | rows; N cost
          LP   | \\ remark;Maximize; x
          LP   | ;min; obj: x
          SBML | <?xml version='1.0'?>;<!-- <html> -->;<sbml level='3'>
          SBML | <s:sbml xmlns:s='a'>
          JSON | {; "reactions": []}
          YAML | !!omap;- metabolites:
          YAML | `# remark;---;- metaData:`
          YAML | name: m;metabolites:
          """)
  void contentWinsOverNameUnderAnyCompressionAndEncoding(FileFormat format, String lines)
      throws IOException {
    for (String name : List.of("model", "model.mat", "model.mps.gz", "model.json.zip")) {
      for (String encoding : List.of("UTF-8", "UTF-16", "UTF-32LE")) {
        byte[] content = lines.replace(";", "\r\n").getBytes(Charset.forName(encoding));
        assertEquals(Optional.of(format), FileFormat.of(save(name, content)));
      }
    }
  }

  @Test
  void tellsTheVersionsOfMatApart() throws IOException {
    String header = "MATLAB".concat(" ".repeat(118));
    Map<String, FileFormat> marks =
        Map.of("\0\1IM", FileFormat.MAT, "\1\0MI", FileFormat.MAT, "\0\2IM", FileFormat.MAT_73);
    for (Map.Entry<String, FileFormat> mark : marks.entrySet()) {
      Path file = save("model.xml.xz", (header + mark.getKey()).getBytes(StandardCharsets.UTF_8));
      assertEquals(Optional.of(mark.getValue()), FileFormat.of(file));
    }
  }

  @Test
  void nameDecidesWhereContentDoesNot() throws IOException {
    byte[] unclear = "unclear".getBytes(StandardCharsets.UTF_8);
    assertEquals(Optional.of(FileFormat.YAML), FileFormat.of(save("a.YAML.bz2", unclear)));
    assertEquals(Optional.of(FileFormat.LP), FileFormat.of(save("a.lp", new byte[0])));
    assertEquals(Optional.empty(), FileFormat.of(save("a.txt", unclear)));
  }

  @ParameterizedTest
  @CsvSource({
    "Git LFS, version https://git-lfs.github.com/spec/v1;oid sha256:12ab;size 9;",
    "web page, ;;<!DOCTYPE html>;<html>",
    "web page, <?xml version='1.0'?><HTML lang='en'>",
    "web page, <!-- saved --><head>"
  })
  void everyReaderNamesAStandIn(String kind, String lines) throws IOException {
    Path file = save("model.json.gz", lines.replace(';', '\n').getBytes(StandardCharsets.UTF_8));
    LinearProgram program = LinearProgram.builder("m").build();
    for (Executable reader :
        List.<Executable>of(
            () -> FileFormat.of(file),
            () -> Mps.read(file),
            () -> BasisFile.read(file, program),
            () -> SolutionFile.read(file, program))) {
      assertTrue(assertThrows(InputException.class, reader).reason().contains(kind));
    }
  }
}
