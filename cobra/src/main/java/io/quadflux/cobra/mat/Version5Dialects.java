package io.quadflux.cobra.mat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.Mat5;

/**
 * Respells a MAT file of version 5 to 7 in the one way that the library reads. There, the
 * dimensions of a text count UTF-16 units, while SciPy's count code points, which differs beyond
 * the basic plane, and Octave's may count bytes. Octave also marks a sparse logical matrix as
 * dense.
 */
final class Version5Dialects {
  // The types of elements and the classes of arrays, from MathWorks' "MAT-File Format".
  private static final int UINT16 = 4;
  private static final int INT32 = 5;
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int UTF16 = 17;
  private static final int UTF32 = 18;
  private static final int CHAR_CLASS = 4;
  private static final int SPARSE_CLASS = 5;
  private static final int UINT8_CLASS = 9;
  private static final int TAG_BYTES = 8;

  /** Flags, dimensions, name, rows, column starts and values; a dense array has five at most. */
  private static final int PARTS_OF_SPARSE = 6;

  private record Element(int type, ByteBuffer data) {}

  private final ByteOrder order;
  private int inflated;

  private Version5Dialects(ByteOrder order) {
    this.order = order;
  }

  /** Returns the same variables, not compressed. Damage shows as any runtime exception. */
  static byte[] respell(byte[] file) throws IOException {
    int start = Mat5.FILE_HEADER_SIZE;
    ByteOrder order = orderOf(file);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(file, 0, start);
    new Version5Dialects(order).copyAll(ByteBuffer.wrap(file).order(order).position(start), out, 0);
    return out.toByteArray();
  }

  static ByteOrder orderOf(byte[] file) {
    return file[Mat5.FILE_HEADER_SIZE - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  private void copyAll(ByteBuffer in, ByteArrayOutputStream out, int depth) throws IOException {
    MatLimits.checkDepth(depth);
    while (in.hasRemaining()) {
      Element element = next(in);
      ByteBuffer data = element.data;
      if (element.type == COMPRESSED) {
        copyAll(inflate(data), out, depth + 1);
      } else if (element.type == MATRIX && data.hasRemaining()) {
        ByteArrayOutputStream parts = new ByteArrayOutputStream();
        int flags = data.getInt(TAG_BYTES);
        if ((flags & 0xff) == UINT8_CLASS && count(data) == PARTS_OF_SPARSE) {
          data.putInt(TAG_BYTES, flags - UINT8_CLASS + SPARSE_CLASS);
        }
        if ((flags & 0xff) == CHAR_CLASS) {
          copyText(data, parts);
        } else {
          copyAll(data, parts, depth + 1);
        }
        write(new Element(MATRIX, ByteBuffer.wrap(parts.toByteArray())), out);
      } else {
        write(element, out);
      }
    }
  }

  /** A text's elements are its flags, its dimensions, its name and its characters. */
  private void copyText(ByteBuffer in, ByteArrayOutputStream out) {
    write(next(in), out);
    ByteBuffer dimensions = next(in).data;
    Element name = next(in);
    List<String> rows = rows(next(in), dimensions.getInt(0), dimensions.getInt(Integer.BYTES));
    int width = rows.stream().mapToInt(String::length).max().orElse(0);
    ByteBuffer units = buffer(Math.multiplyExact(Character.BYTES * rows.size(), width));
    units.order(ByteOrder.nativeOrder());
    for (int k = 0; k < width; k++) {
      for (String row : rows) {
        units.putChar(k < row.length() ? row.charAt(k) : ' ');
      }
    }
    write(new Element(INT32, buffer(TAG_BYTES).putInt(rows.size()).putInt(width).flip()), out);
    write(name, out);
    write(new Element(UINT16, units.flip()), out);
  }

  /** The rows are interleaved, in whichever units the dimensions count. */
  private List<String> rows(Element characters, int count, int width) {
    Charset charset = charset(characters.type);
    String text = charset.decode(characters.data.duplicate()).toString();
    if (count == 1 || text.isEmpty()) {
      return text.isEmpty() ? List.of() : List.of(text);
    }
    long size = (long) count * width;
    if (charset.equals(StandardCharsets.UTF_8) && characters.data.remaining() == size) {
      return CharMatrix.rowsOfBytes(
          IntStream.range(0, (int) size).map(characters.data::get), count);
    }
    return CharMatrix.rows(text.length() == size ? text.chars() : text.codePoints(), count);
  }

  private Charset charset(int type) {
    String end = order.equals(ByteOrder.LITTLE_ENDIAN) ? "LE" : "BE";
    return switch (type) {
      case UINT16, UTF16 -> Charset.forName("UTF-16" + end);
      case UTF32 -> Charset.forName("UTF-32" + end);
      default -> StandardCharsets.UTF_8;
    };
  }

  private int count(ByteBuffer elements) {
    int count = 0;
    for (ByteBuffer in = elements.duplicate().order(order); in.hasRemaining(); next(in)) {
      count++;
    }
    return count;
  }

  /** An element of up to four bytes may share its tag's eight with its type and size. */
  private Element next(ByteBuffer in) {
    int first = in.getInt();
    boolean isSmall = first >>> Short.SIZE != 0;
    int size = isSmall ? first >>> Short.SIZE : in.getInt();
    Element element = new Element(first & 0xffff, in.slice(in.position(), size).order(order));
    int taken = isSmall ? Integer.BYTES : size + (first == COMPRESSED ? 0 : padding(size));
    in.position(Math.min(in.limit(), in.position() + taken));
    return element;
  }

  private void write(Element element, ByteArrayOutputStream out) {
    ByteBuffer data = element.data;
    out.writeBytes(buffer(TAG_BYTES).putInt(element.type).putInt(data.limit()).array());
    out.write(data.array(), data.arrayOffset(), data.limit());
    out.writeBytes(new byte[padding(data.limit())]);
  }

  private ByteBuffer inflate(ByteBuffer data) throws IOException {
    InputStream packed = new ByteArrayInputStream(data.array(), data.arrayOffset(), data.limit());
    try (InputStream in = new InflaterInputStream(packed)) {
      byte[] bytes = in.readNBytes(MatLimits.MOST_BYTES - inflated + 1);
      inflated += bytes.length;
      MatLimits.checkSize(inflated);
      return ByteBuffer.wrap(bytes).order(order);
    }
  }

  private ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(order);
  }

  private static int padding(int size) {
    return Math.floorMod(-size, TAG_BYTES);
  }
}
