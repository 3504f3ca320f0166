package io.quadflux.cobra.mat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** Reads the variables of a MAT file of version 5 to 7. */
final class Version5 {
  /** Heap buffers, unlike the library's direct ones, need no release. */
  static final class HeapAllocator implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      MatLimits.checkSize(bytes);
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }

  private Version5() {}

  static List<Variable> variables(byte[] bytes) {
    List<Variable> variables = new ArrayList<>();
    for (MatFile.Entry entry : open(bytes).getEntries()) {
      List<Map<String, Supplier<Array>>> elements = new ArrayList<>();
      if (entry.getValue() instanceof Struct struct) {
        IntStream.range(0, struct.getNumElements()).forEach(k -> elements.add(fields(struct, k)));
      }
      variables.add(new Variable(entry.getName(), entry::getValue, elements));
    }
    return variables;
  }

  private static Map<String, Supplier<Array>> fields(Struct struct, int index) {
    Map<String, Supplier<Array>> fields = new HashMap<>();
    struct.getFieldNames().forEach(name -> fields.put(name, () -> struct.get(name, index)));
    return fields;
  }

  private static MatFile open(byte[] bytes) {
    try {
      // The library reads units of UTF-16 in this machine's order, whatever the file's.
      if (!Version5Dialects.orderOf(bytes).equals(ByteOrder.nativeOrder())) {
        return parse(Version5Dialects.respell(bytes));
      }
      try {
        return parse(bytes);
      } catch (IOException | IllegalArgumentException perhapsDialect) {
        return parse(Version5Dialects.respell(bytes));
      }
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw MatLimits.explain(e);
    }
  }

  private static MatFile parse(byte[] bytes) throws IOException {
    return Mat5.newReader(Sources.wrap(bytes))
        .setBufferAllocator(new HeapAllocator())
        .disableSubsystemProcessing()
        .readMat();
  }
}
