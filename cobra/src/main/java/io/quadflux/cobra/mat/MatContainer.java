package io.quadflux.cobra.mat;

import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** Opens a MAT file and finds the model among its variables. */
final class MatContainer {
  /** MATLAB's own limit for a variable of this format is 2 GB. */
  private static final int MAX_BYTES = 1 << 30;

  private static final int DESCRIPTION_BYTES = 116;

  /** Heap buffers, unlike the library's direct ones, need no release. */
  private static final class HeapAllocator implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }

  private MatContainer() {}

  static MatFields findModel(InputStream input) throws IOException {
    Map<String, Array> variables = variables(input);
    Map<String, MatFields> models = new LinkedHashMap<>();
    variables.forEach(
        (name, array) -> {
          if (array instanceof Struct struct) {
            for (int k = 0; k < struct.getNumElements(); k++) {
              MatFields fields = fields(struct, k);
              if (isModel(fields)) {
                models.put(
                    struct.getNumElements() == 1 ? name : name + "(" + (k + 1) + ")", fields);
              }
            }
          }
        });
    if (models.size() > 1) {
      throw new FormatException(
          "the file holds several models ("
              + Lists.abridge(new ArrayList<>(models.keySet()))
              + "); save the one you mean to a file of its own");
    }
    // save(file, '-struct', 'model') stores each field as a variable.
    MatFields model = models.values().stream().findFirst().orElse(new MatFields(variables));
    if (!isModel(model)) {
      throw new FormatException(
          "no variable is a struct with a matrix S or A and bounds lb; the file holds "
              + (variables.isEmpty() ? "nothing" : Lists.abridge(List.copyOf(variables.keySet()))));
    }
    return model;
  }

  private static boolean isModel(MatFields fields) {
    return (fields.has("S") || fields.has("A")) && (fields.has("lb") || fields.has("rxns"));
  }

  private static MatFields fields(Struct struct, int index) {
    Map<String, Array> fields = new LinkedHashMap<>();
    for (String name : struct.getFieldNames()) {
      fields.put(name, struct.get(name, index));
    }
    return new MatFields(fields);
  }

  private static Map<String, Array> variables(InputStream input) throws IOException {
    byte[] bytes = input.readNBytes(MAX_BYTES);
    if (input.read() >= 0) {
      throw new FormatException("a MAT file may have at most 1 GB");
    }
    checkVersion(bytes);
    try {
      MatFile file =
          Mat5.newReader(Sources.wrap(bytes))
              .setBufferAllocator(new HeapAllocator())
              .disableSubsystemProcessing()
              .readMat();
      Map<String, Array> variables = new LinkedHashMap<>();
      file.getEntries().forEach(entry -> variables.put(entry.getName(), entry.getValue()));
      return variables;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // The library believes the sizes in the file, and so fails in many ways on a damaged one.
      throw new FormatException("the MAT file is damaged or cut short");
    }
  }

  private static void checkVersion(byte[] bytes) {
    String description =
        new String(
            bytes, 0, Math.min(bytes.length, DESCRIPTION_BYTES), StandardCharsets.ISO_8859_1);
    if (description.startsWith("MATLAB 7.3") || description.startsWith("HDF", 1)) {
      throw new FormatException(
          "MAT version 7.3 (HDF5) is not supported; in MATLAB, load it and save it again with"
              + " save('model.mat', 'model', '-v7')");
    }
    int mark = Mat5.FILE_HEADER_SIZE - 2;
    if (bytes.length < Mat5.FILE_HEADER_SIZE
        || !List.of("IM", "MI").contains(new String(bytes, mark, 2, StandardCharsets.ISO_8859_1))) {
      throw new FormatException(
          "this is no MAT file of version 5 to 7; in MATLAB or Octave, save it with '-v7'");
    }
  }
}
