package io.quadflux.cobra.mat;

import io.quadflux.cobra.network.FormatException;
import io.quadflux.cobra.network.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;

/** Opens a MAT file and finds the model among its variables. */
final class MatContainer {
  private MatContainer() {}

  static MatFields findModel(InputStream input) throws IOException {
    Map<String, Supplier<Array>> variables = new LinkedHashMap<>();
    Map<String, MatFields> models = new LinkedHashMap<>();
    for (Variable variable : variables(input)) {
      variables.put(variable.name(), variable.array());
      int count = variable.elements().size();
      for (int k = 0; k < count; k++) {
        MatFields fields = new MatFields(variable.elements().get(k));
        if (isModel(fields)) {
          models.put(variable.name() + (count == 1 ? "" : "(" + (k + 1) + ")"), fields);
        }
      }
    }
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

  private static List<Variable> variables(InputStream input) throws IOException {
    byte[] bytes = input.readNBytes(MatLimits.MOST_BYTES + 1);
    MatLimits.checkSize(bytes.length);
    int length = Math.min(bytes.length, Mat5.FILE_HEADER_SIZE);
    String header = new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
    // The header ends with a version, and with two letters that show the order of its bytes.
    if (header.startsWith("MATLAB 7.3") || header.endsWith("\0\2IM") || header.endsWith("\2\0MI")) {
      return Version73.variables(bytes);
    }
    if (length < Mat5.FILE_HEADER_SIZE || !(header.endsWith("IM") || header.endsWith("MI"))) {
      throw new FormatException(
          "this is no MAT file of version 5 to 7.3; in MATLAB or Octave, save it with '-v7'");
    }
    return Version5.variables(bytes);
  }
}
