package io.quadflux.cobra.mat;

import io.quadflux.arith.Rational;
import io.quadflux.model.LinearProgram;
import io.quadflux.model.QuadraticProgram;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.Mat5Serializable;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sparse;

/** A MATLAB sparse array, of which the library can read but not make one. */
final class SparseColumns extends OwnArray implements Mat5Serializable.Mat5Attributes {
  private final int[] starts;
  private final int[] rows;
  private final double[] values;

  /** Takes each column's first entry and the last one's end, and each entry's row and value. */
  SparseColumns(int rowCount, int[] starts, int[] rows, double[] values) {
    super(rowCount, starts.length - 1);
    int count = starts[starts.length - 1];
    if (starts[0] != 0
        || count > Math.min(rows.length, values.length)
        || IntStream.range(1, starts.length).anyMatch(j -> starts[j] < starts[j - 1])
        || Arrays.stream(rows, 0, count).anyMatch(i -> i < 0 || i >= rowCount)) {
      throw new IllegalArgumentException("the indices do not describe a matrix");
    }
    this.starts = starts;
    this.rows = rows;
    this.values = values;
  }

  static SparseColumns of(LinearProgram program) throws IOException {
    int[] starts = new int[program.columnCount() + 1];
    Arrays.setAll(starts, program::columnStart);
    return of(program.rowCount(), starts, program::entryRow, program::entryValue);
  }

  static SparseColumns hessianOf(QuadraticProgram program) throws IOException {
    int[] starts = new int[program.linearPart().columnCount() + 1];
    Arrays.setAll(starts, program::hessianStart);
    return of(starts.length - 1, starts, program::hessianRow, program::hessianValue);
  }

  private static SparseColumns of(
      int rowCount, int[] starts, IntUnaryOperator row, IntFunction<Rational> value)
      throws IOException {
    int count = starts[starts.length - 1];
    // MATLAB wants room for one entry even in a matrix of zeros.
    int[] rows = new int[Math.max(1, count)];
    double[] values = new double[rows.length];
    for (int k = 0; k < count; k++) {
      rows[k] = row.applyAsInt(k);
      values[k] = MatWriter.asDouble(value.apply(k));
    }
    return new SparseColumns(rowCount, starts, rows, values);
  }

  void forEach(Sparse.SparseConsumer consumer) {
    for (int j = 0; j < getNumCols(); j++) {
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        consumer.accept(rows[k], j, values[k], 0);
      }
    }
  }

  @Override
  int dataSize() {
    return Mat5Type.Int32.computeSerializedSize(rows.length)
        + Mat5Type.Int32.computeSerializedSize(starts.length)
        + Mat5Type.Double.computeSerializedSize(values.length);
  }

  @Override
  void writeData(Sink sink) throws IOException {
    writeInts(rows, sink);
    writeInts(starts, sink);
    Mat5Type.Double.writeTag(values.length, sink);
    sink.writeDoubles(values, 0, values.length);
    Mat5Type.Double.writePadding(values.length, sink);
  }

  private static void writeInts(int[] numbers, Sink sink) throws IOException {
    Mat5Type.Int32.writeTag(numbers.length, sink);
    sink.writeInts(numbers, 0, numbers.length);
    Mat5Type.Int32.writePadding(numbers.length, sink);
  }

  @Override
  public MatlabType getType() {
    return MatlabType.Sparse;
  }

  @Override
  public int getNzMax() {
    return rows.length;
  }

  @Override
  public boolean isLogical() {
    return false;
  }

  @Override
  public boolean isComplex() {
    return false;
  }
}
