package io.quadflux.model.streams;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.quadflux.model.AtomicOutput;
import io.quadflux.model.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;

class ZipTest {
  private static final String TEXT = "the content, which holds PK\7\10 and PK\3\4\n".repeat(300);

  @TempDir Path folder;

  private static byte[] compress(ZipMethod method) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    if (method == ZipMethod.LZMA) {
      packed.write(new byte[] {9, 4, 5, 0, 0x5d, 0, 0, (byte) 0x80, 0});
    }
    try (OutputStream out =
        switch (method) {
          case BZIP2 -> Packing.pack(packed, ".bz2");
          case XZ -> Packing.pack(packed, ".xz");
          case LZMA -> new LZMAOutputStream(packed, new LZMA2Options(), true);
          default -> packed;
        }) {
      out.write(TEXT.getBytes(ISO_8859_1));
    }
    return packed.toByteArray();
  }

  private static byte[] archive(ZipMethod method, Zip64Mode mode, String... names)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] packed = compress(method);
    CRC32 checksum = new CRC32();
    checksum.update(TEXT.getBytes(ISO_8859_1));
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      zip.setUseZip64(mode);
      for (String name : names) {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setMethod(method.getCode());
        entry.setSize(TEXT.length());
        entry.setCompressedSize(packed.length);
        entry.setCrc(checksum.getValue());
        zip.addRawArchiveEntry(entry, new ByteArrayInputStream(packed));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] stored(String... names) throws IOException {
    return archive(ZipMethod.STORED, Zip64Mode.Never, names);
  }

  private String read(String name, byte[] content) throws IOException {
    Path file = folder.resolve(name);
    AtomicOutput.writeBytes(file, out -> out.write(content));
    try (InputStream in = InputFiles.openBytes(file)) {
      return new String(in.readAllBytes(), ISO_8859_1);
    }
  }

  private void assertRefused(String cause, byte[] content) {
    String message = assertThrows(IOException.class, () -> read("a", content)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @EnumSource(names = {"STORED", "BZIP2", "XZ", "LZMA"})
  void readsEachMethodAlsoAsZip64AndPackedAgain(ZipMethod method) throws IOException {
    assertEquals(TEXT, read("a", archive(method, Zip64Mode.Never, "m")));
    assertEquals(TEXT, read("a.gz", archive(method, Zip64Mode.Always, "m")));
  }

  @Test
  void readsSizesThatOnlyTheDirectoryStates() throws IOException {
    byte[] streamed = stored("m");
    streamed[6] |= 8;
    Arrays.fill(streamed, 14, 26, (byte) 0);
    assertEquals(TEXT, read("a", streamed));
  }

  @Test
  void passesOverWhatTheSystemAdds() throws IOException {
    assertEquals(TEXT, read("a", stored("d/", "__MACOSX/d/._m", "d/.DS_Store", "d/m", "d/._m")));
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    assertRefused("several files", stored("m", "n"));
    assertRefused("no file", stored());
    assertRefused("method 98", archive(ZipMethod.PPMD, Zip64Mode.Never, "m"));
    byte[] whole = stored("m");
    assertRefused("cut short", Arrays.copyOf(whole, whole.length - 30));
    whole[whole.length / 2]++;
    assertRefused("checksum", whole);
  }
}
