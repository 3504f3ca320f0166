package io.quadflux.cobra.mat;

import java.io.IOException;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Serializable;
import us.hebi.matlab.mat.format.Mat5WriteUtil;
import us.hebi.matlab.mat.types.AbstractArray;
import us.hebi.matlab.mat.types.Sink;

/** An array that the library cannot make, and that therefore writes its own data. */
abstract class OwnArray extends AbstractArray implements Mat5Serializable {
  OwnArray(int rows, int columns) {
    super(Mat5.dims(rows, columns));
  }

  /** Returns the number of bytes that {@link #writeData} writes. */
  abstract int dataSize();

  abstract void writeData(Sink sink) throws IOException;

  @Override
  public int getMat5Size(String name) {
    return Mat5.MATRIX_TAG_SIZE + Mat5WriteUtil.computeArrayHeaderSize(name, this) + dataSize();
  }

  @Override
  public void writeMat5(String name, boolean isGlobal, Sink sink) throws IOException {
    Mat5WriteUtil.writeMatrixTag(name, this, sink);
    Mat5WriteUtil.writeArrayHeader(name, isGlobal, this, sink);
    writeData(sink);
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
