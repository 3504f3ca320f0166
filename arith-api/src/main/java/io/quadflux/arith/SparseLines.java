package io.quadflux.arith;

import java.util.Arrays;

/**
 * The rows or the columns of a sparse matrix, each a run of (index, value) entries in one pool.
 *
 * <p>Line i has the entries {@code start(i) <= k < end(i)}, in no particular order. Any line can
 * grow: when it has no room it moves to the end of the pool. So the arrays that {@link #indices}
 * and {@link #values} return, and a line's start, are valid only until the next addition.
 *
 * @param <S> the field's boxed number
 */
public final class SparseLines<S> {
  private int[] starts;
  private int[] ends;
  private int[] limits;
  private int[] indices;
  private Vector<S> values;
  private int count;
  private int used;

  /** No lines yet, with room for the given numbers of lines and entries before it has to grow. */
  public SparseLines(Field<S> field, int lineCapacity, int entryCapacity) {
    starts = new int[lineCapacity];
    ends = new int[lineCapacity];
    limits = new int[lineCapacity];
    indices = new int[entryCapacity];
    values = field.vector(entryCapacity);
  }

  /** The number of lines. */
  public int count() {
    return count;
  }

  /** The first entry of a line. */
  public int start(int line) {
    return starts[line];
  }

  /** One past the last entry of a line. */
  public int end(int line) {
    return ends[line];
  }

  /** The number of entries of a line. */
  public int length(int line) {
    return ends[line] - starts[line];
  }

  /** The number of entries of all lines. */
  public int entryCount() {
    int total = 0;
    for (int line = 0; line < count; line++) {
      total += length(line);
    }
    return total;
  }

  /** The index of each entry. */
  public int[] indices() {
    return indices;
  }

  /** The value of each entry. */
  public Vector<S> values() {
    return values;
  }

  /** Removes all lines and keeps the storage. */
  public void clear() {
    count = 0;
    used = 0;
  }

  /** Appends an empty line with room for the given number of entries, and returns its number. */
  public int addLine(int room) {
    if (count == starts.length) {
      int capacity = count + count / 2 + 8;
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
      limits = Arrays.copyOf(limits, capacity);
    }
    starts[count] = used;
    ends[count] = used;
    limits[count] = claim(room);
    return count++;
  }

  /** Appends the entry (index, {@code source[j]}) to a line. */
  public void add(int line, int index, Vector<S> source, int j) {
    int entry = extend(line, 1);
    indices[entry] = index;
    values.copy(entry, source, j);
  }

  /** Lengthens a line by entries that the caller must fill, and returns the first of them. */
  public int extend(int line, int extra) {
    if (ends[line] + extra > limits[line]) {
      relocate(line, extra);
    }
    int first = ends[line];
    ends[line] = first + extra;
    return first;
  }

  /** Removes an entry from its line; the line's last entry takes its place. */
  public void remove(int line, int entry) {
    int last = --ends[line];
    indices[entry] = indices[last];
    values.copy(entry, values, last);
  }

  /** Removes all entries of a line. */
  public void empty(int line) {
    ends[line] = starts[line];
  }

  /** The entry of a line that has the given index, or -1. */
  public int find(int line, int index) {
    for (int k = starts[line], end = ends[line]; k < end; k++) {
      if (indices[k] == index) {
        return k;
      }
    }
    return -1;
  }

  /**
   * Becomes the transpose of other lines.
   *
   * @param lineCount the number of lines to make, above every index of the source
   * @param spare the room to leave in each line for later entries
   */
  public void transpose(SparseLines<S> source, int lineCount, int spare) {
    clear();
    if (starts.length < lineCount) {
      starts = new int[lineCount];
      ends = new int[lineCount];
      limits = new int[lineCount];
    }
    count = lineCount;
    Arrays.fill(limits, 0, lineCount, spare);
    for (int line = 0; line < source.count; line++) {
      tally(source, line);
    }
    int total = 0;
    for (int line = 0; line < lineCount; line++) {
      starts[line] = total;
      ends[line] = total;
      total += limits[line];
      limits[line] = total;
    }
    claim(total);
    for (int line = 0; line < source.count; line++) {
      distribute(source, line);
    }
  }

  private void tally(SparseLines<S> source, int line) {
    for (int k = source.starts[line], end = source.ends[line]; k < end; k++) {
      limits[source.indices[k]]++;
    }
  }

  private void distribute(SparseLines<S> source, int line) {
    for (int k = source.starts[line], end = source.ends[line]; k < end; k++) {
      int entry = ends[source.indices[k]]++;
      indices[entry] = line;
      values.copy(entry, source.values, k);
    }
  }

  private void relocate(int line, int extra) {
    int length = length(line);
    int room = length + extra + length / 2 + 2;
    if (limits[line] == used) {
      limits[line] = claim(starts[line] + room - used);
      return;
    }
    int start = used;
    limits[line] = claim(room);
    System.arraycopy(indices, starts[line], indices, start, length);
    values.copyRange(start, values, starts[line], length);
    starts[line] = start;
    ends[line] = start + length;
  }

  /** Takes entries from the end of the pool, and returns the new end. */
  private int claim(int entries) {
    used = Math.addExact(used, entries);
    if (used > indices.length) {
      int capacity = Math.max(used, indices.length + indices.length / 2 + 16);
      indices = Arrays.copyOf(indices, capacity);
      values = values.resized(capacity);
    }
    return used;
  }
}
