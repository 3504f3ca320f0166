package io.quadflux.cobra.mat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;

/** A text whose length counts code points, without which SciPy fails beyond the basic plane. */
final class Utf8Text extends OwnArray {
  private final byte[] bytes;

  Utf8Text(String text) {
    super(1, text.codePointCount(0, text.length()));
    bytes = text.getBytes(StandardCharsets.UTF_8);
  }

  @Override
  int dataSize() {
    return Mat5Type.Utf8.computeSerializedSize(bytes.length);
  }

  @Override
  void writeData(Sink sink) throws IOException {
    Mat5Type.Utf8.writeTag(bytes.length, sink);
    sink.writeBytes(bytes, 0, bytes.length);
    Mat5Type.Utf8.writePadding(bytes.length, sink);
  }

  @Override
  public MatlabType getType() {
    return MatlabType.Character;
  }
}
