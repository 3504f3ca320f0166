package io.quadflux.simplex.presolve;

/** The lines that have changed since the rules last looked at them, in order of change. */
final class Agenda {
  private final int[] ring;
  private final boolean[] queued;
  private int head;
  private int count;

  /** An agenda of all lines. */
  Agenda(int size) {
    ring = new int[size];
    queued = new boolean[size];
    for (int line = 0; line < size; line++) {
      add(line);
    }
  }

  void add(int line) {
    if (!queued[line]) {
      queued[line] = true;
      ring[(head + count++) % ring.length] = line;
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  int take() {
    int line = ring[head];
    head = (head + 1) % ring.length;
    count--;
    queued[line] = false;
    return line;
  }
}
