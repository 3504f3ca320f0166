package io.quadflux.cobra.mat;

import io.quadflux.model.LinearProgram;
import java.io.IOException;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Serializable;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.format.Mat5WriteUtil;
import us.hebi.matlab.mat.types.AbstractArray;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;

/** A program's matrix as a MATLAB sparse array, of which the library can read but not make one. */
final class SparseColumns extends AbstractArray
    implements Mat5Serializable, Mat5Serializable.Mat5Attributes {
  private final int[] rows;
  private final int[] starts;
  private final double[] values;

  SparseColumns(LinearProgram program) throws IOException {
    super(Mat5.dims(program.rowCount(), program.columnCount()));
    // MATLAB wants room for one entry even in a matrix of zeros.
    rows = new int[Math.max(1, program.entryCount())];
    values = new double[rows.length];
    starts = new int[program.columnCount() + 1];
    for (int k = 0; k < program.entryCount(); k++) {
      rows[k] = program.entryRow(k);
      values[k] = MatWriter.asDouble(program.entryValue(k));
    }
    for (int j = 0; j < starts.length; j++) {
      starts[j] = program.columnStart(j);
    }
  }

  @Override
  public int getMat5Size(String name) {
    return Mat5.MATRIX_TAG_SIZE
        + Mat5WriteUtil.computeArrayHeaderSize(name, this)
        + Mat5Type.Int32.computeSerializedSize(rows.length)
        + Mat5Type.Int32.computeSerializedSize(starts.length)
        + Mat5Type.Double.computeSerializedSize(values.length);
  }

  @Override
  public void writeMat5(String name, boolean isGlobal, Sink sink) throws IOException {
    Mat5WriteUtil.writeMatrixTag(name, this, sink);
    Mat5WriteUtil.writeArrayHeader(name, isGlobal, this, sink);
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

  @Override
  protected int subHashCode() {
    return System.identityHashCode(this);
  }

  @Override
  protected boolean subEqualsGuaranteedSameClass(Object other) {
    return this == other;
  }

  @Override
  public void close() {}
}
