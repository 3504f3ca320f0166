package io.quadflux.simplex.presolve;

/** A row that is a multiple of another gives that one its bounds. */
final class DuplicateRows<S> implements ParallelLines.Merger<S> {
  @Override
  public void merge(ShrinkingProgram<S> lp, int kept, int other, S factor) {
    BoundTransfer.apply(lp, other, kept, factor);
  }
}
