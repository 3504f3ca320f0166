package io.quadflux.cobra.mat;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import io.quadflux.cobra.network.FormatException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;

/**
 * Reads the variables of a MAT file of version 7.3, which is HDF5. An array is a dataset with its
 * dimensions reversed and its class in an attribute. A cell holds references to its elements. A
 * struct is a group, and so is a sparse matrix.
 */
final class Version73 {
  private static final String CLASS = "MATLAB_class";

  /** Its value is the number of rows. */
  private static final String SPARSE = "MATLAB_sparse";

  /** The dataset of an array with this attribute holds only the dimensions. */
  private static final String EMPTY = "MATLAB_empty";

  private static final Pattern NUMERIC = Pattern.compile("double|single|logical|u?int\\d+");

  private final HdfFile file;
  private final Map<Long, Array> byAddress = new HashMap<>();
  private double bytes;

  private Version73(HdfFile file) {
    this.file = file;
  }

  static List<Variable> variables(byte[] content) {
    try {
      // A file in memory needs no closing, and cannot lead to another file.
      return new Version73(HdfFile.fromBytes(content)).variables();
    } catch (RuntimeException | StackOverflowError e) {
      throw MatLimits.explain(e);
    }
  }

  private List<Variable> variables() {
    List<Variable> variables = new ArrayList<>();
    for (Node node : file) {
      // Groups such as #refs# hold what the variables refer to.
      if (!node.getName().startsWith("#") && !node.isLink()) {
        boolean isStruct = node.isGroup() && className(node).equals("struct");
        variables.add(
            new Variable(
                node.getName(),
                onDemand(() -> node),
                isStruct ? elements((Group) node) : List.of()));
      }
    }
    return variables;
  }

  /** In an array of several structs, each field is a dataset of references that has no class. */
  private List<Map<String, Supplier<Array>>> elements(Group struct) {
    List<Map<String, Supplier<Array>>> elements = new ArrayList<>();
    for (Node field : struct) {
      List<Supplier<Node>> values = new ArrayList<>();
      if (field instanceof Dataset list && holdsReferences(list) && className(list).isEmpty()) {
        for (long address : (long[]) data(list)) {
          values.add(() -> file.getNodeByAddress(address));
        }
      } else {
        values.add(() -> field);
      }
      for (int k = 0; k < values.size(); k++) {
        if (k == elements.size()) {
          elements.add(new HashMap<>());
        }
        elements.get(k).put(field.getName(), onDemand(values.get(k)));
      }
    }
    return elements;
  }

  private Supplier<Array> onDemand(Supplier<Node> source) {
    return () -> {
      try {
        Node node = source.get();
        if (node.isLink()) {
          throw new FormatException(node.getName() + " is an HDF5 link, which is not followed");
        }
        return array(node.getAddress(), 0);
      } catch (RuntimeException | StackOverflowError e) {
        throw MatLimits.explain(e);
      }
    };
  }

  private Array array(long address, int depth) {
    MatLimits.checkDepth(depth);
    Array array = byAddress.get(address);
    if (array == null) {
      array = convert(file.getNodeByAddress(address), depth);
      byAddress.put(address, array);
    }
    return array;
  }

  /**
   * What no model's LP is made of, such as an object or a complex number, becomes a bare struct.
   */
  private Array convert(Node node, int depth) {
    if (node instanceof Group group && group.getAttribute(SPARSE) != null) {
      return sparse(group);
    }
    if (!(node instanceof Dataset dataset) || dataset.isCompound()) {
      return Mat5.newStruct();
    }
    if (number(dataset, EMPTY) != 0 || dataset.getSize() == 0) {
      return Mat5.EMPTY_MATRIX;
    }
    if (holdsReferences(dataset)) {
      return cell(dataset, depth);
    }
    String type = className(dataset);
    if (type.equals("char")) {
      return text(dataset);
    }
    return NUMERIC.matcher(type).matches() ? matrix(dataset) : Mat5.newStruct();
  }

  private Array cell(Dataset dataset, int depth) {
    long[] addresses = (long[]) data(dataset);
    Cell cell = Mat5.newCell(dimensions(dataset));
    for (int k = 0; k < addresses.length; k++) {
      cell.set(k, array(addresses[k], depth + 1));
    }
    return cell;
  }

  /** MATLAB's characters are units of UTF-16; other writers also use code points, or UTF-8. */
  private Array text(Dataset dataset) {
    IntStream characters = Arrays.stream(integers(dataset));
    int count = dimensions(dataset)[0];
    List<String> rows =
        dataset.getDataType().getSize() == 1
            ? CharMatrix.rowsOfBytes(characters, count)
            : CharMatrix.rows(characters, count);
    if (rows.size() == 1) {
      return Mat5.newString(rows.get(0));
    }
    Char text = Mat5.newChar(rows.size(), rows.stream().mapToInt(String::length).max().orElse(0));
    for (int i = 0; i < rows.size(); i++) {
      for (int k = 0; k < rows.get(i).length(); k++) {
        text.setChar(i, k, rows.get(i).charAt(k));
      }
    }
    return text;
  }

  private Array matrix(Dataset dataset) {
    double[] values = numbers(dataset);
    Matrix matrix =
        Mat5.newNumerical(
            dimensions(dataset), MatlabType.Double, false, false, new Version5.HeapAllocator());
    for (int k = 0; k < values.length; k++) {
      matrix.setDouble(k, values[k]);
    }
    return matrix;
  }

  /** A matrix of zeros has no rows of entries, and no values. */
  private Array sparse(Group group) {
    int[] starts = integers((Dataset) group.getChild("jc"));
    int rowCount = Math.toIntExact(number(group, SPARSE));
    MatLimits.checkSize((double) rowCount * Double.BYTES);
    if (starts[starts.length - 1] == 0) {
      return new SparseColumns(rowCount, starts, new int[1], new double[1]);
    }
    Dataset values = (Dataset) group.getChild("data");
    return values.isCompound()
        ? Mat5.newStruct()
        : new SparseColumns(
            rowCount, starts, integers((Dataset) group.getChild("ir")), numbers(values));
  }

  private int[] integers(Dataset dataset) {
    return Arrays.stream(numbers(dataset)).mapToInt(value -> (int) value).toArray();
  }

  private double[] numbers(Dataset dataset) {
    Object data = data(dataset);
    if (data instanceof double[] values) {
      return values;
    }
    double[] values = new double[(int) dataset.getSize()];
    Arrays.setAll(values, k -> ((Number) java.lang.reflect.Array.get(data, k)).doubleValue());
    return values;
  }

  /** Compression lets a small file claim any size, so sizes are added up before they are read. */
  private Object data(Dataset dataset) {
    bytes +=
        Arrays.stream(dataset.getDimensionsAsLong())
            .asDoubleStream()
            .reduce(Math.max(Double.BYTES, dataset.getDataType().getSize()), (a, b) -> a * b);
    MatLimits.checkSize(bytes);
    return dataset.getDataFlat();
  }

  private static int[] dimensions(Dataset dataset) {
    int[] stored = dataset.getDimensions();
    int[] dimensions = new int[Math.max(2, stored.length)];
    Arrays.setAll(dimensions, k -> k < stored.length ? stored[stored.length - 1 - k] : 1);
    return dimensions;
  }

  private static boolean holdsReferences(Dataset dataset) {
    return dataset.getDataType() instanceof Reference;
  }

  private static String className(Node node) {
    return attribute(node, CLASS) instanceof String name ? name : "";
  }

  private static long number(Node node, String name) {
    return attribute(node, name) instanceof Number number ? number.longValue() : 0;
  }

  /** Some writers make a single value a list of one. */
  private static @Nullable Object attribute(Node node, String name) {
    Attribute attribute = node.getAttribute(name);
    Object value = attribute == null ? null : attribute.getData();
    return value != null && value.getClass().isArray()
        ? java.lang.reflect.Array.get(value, 0)
        : value;
  }
}
