package io.quadflux.simplex.presolve;

import io.quadflux.arith.Field;
import io.quadflux.model.BasisStatus;
import org.jspecify.annotations.Nullable;

/**
 * Columns x and w, where w's entries are f times x's, count only through x + f w. With costs in the
 * same proportion they become that one column. Otherwise the dearer is fixed, if the cheaper has no
 * bound to stop it from taking over.
 */
final class DuplicateColumns<S> implements ParallelLines.Merger<S> {
  @Override
  public void merge(ShrinkingProgram<S> lp, int kept, int other, S factor) {
    if (lp.bounds.isFixed(kept) || lp.bounds.isFixed(other)) {
      return;
    }
    int sign = lp.field.signum(factor);
    int excess = lp.field.signum(lp.minusProduct(lp.costs.get(other), factor, lp.costs.get(kept)));
    if (excess == 0) {
      combine(lp, kept, other, factor);
    } else if (!trade(lp, other, -excess, kept, excess * sign)) {
      trade(lp, kept, excess * sign, other, -excess);
    }
  }

  /**
   * Moves a column to its bound in a direction, if its partner can make up for that without end.
   */
  private static <S> boolean trade(
      ShrinkingProgram<S> lp, int column, int direction, int partner, int partnerDirection) {
    boolean possible = hasBound(lp, column, direction) && !hasBound(lp, partner, partnerDirection);
    if (possible) {
      FixedColumns.fix(lp, column, direction > 0 ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER);
    }
    return possible;
  }

  private static boolean hasBound(ShrinkingProgram<?> lp, int column, int direction) {
    return direction > 0 ? lp.bounds.hasUpper(column) : lp.bounds.hasLower(column);
  }

  private static boolean restsAtZero(ShrinkingProgram<?> lp, int column) {
    return lp.bounds.lower(column) == 0
        || lp.bounds.upper(column) == 0
        || !(lp.bounds.hasLower(column) || lp.bounds.hasUpper(column));
  }

  private void combine(ShrinkingProgram<S> lp, int kept, int other, S factor) {
    boolean positive = lp.field.signum(factor) > 0;
    S lower = lp.bounds.boxedLower(kept);
    S upper = lp.bounds.boxedUpper(kept);
    S least = positive ? lp.bounds.boxedLower(other) : lp.bounds.boxedUpper(other);
    S most = positive ? lp.bounds.boxedUpper(other) : lp.bounds.boxedLower(other);
    least = least == null ? null : lp.field.multiply(factor, least);
    most = most == null ? null : lp.field.multiply(factor, most);
    boolean becomesFree = (lower == null || least == null) && (upper == null || most == null);
    if (becomesFree && !(restsAtZero(lp, kept) && restsAtZero(lp, other))) {
      return; // A free column may end nonbasic at zero, which these two could not reproduce.
    }
    lp.trail.add(new Combination<>(kept, other, factor, lower, upper, least, most));
    lp.remove(other);
    lp.setBounds(
        kept,
        lower == null || least == null ? null : lp.field.add(lower, least),
        upper == null || most == null ? null : lp.field.add(upper, most));
  }

  /** x lies between lower and upper, and f w between least and most. */
  private record Combination<S>(
      int kept,
      int other,
      S factor,
      @Nullable S lower,
      @Nullable S upper,
      @Nullable S least,
      @Nullable S most)
      implements Undo<S> {

    @Override
    public void apply(Recovery<S> solution) {
      Field<S> field = solution.field;
      BasisStatus status = solution.statuses[kept];
      S sum = solution.values.get(kept);
      solution.multipliers.set(other, field.multiply(factor, solution.multipliers.get(kept)));
      boolean atMost =
          status == BasisStatus.AT_UPPER || (status != BasisStatus.AT_LOWER && prefersMost(field));
      S part = atMost ? most : least;
      BasisStatus partStatus =
          part == null ? BasisStatus.FREE : atMost ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
      S value = part == null ? sum : field.subtract(sum, part);
      boolean inside = status == BasisStatus.BASIC || status == BasisStatus.FREE;
      if (inside && lower != null && field.signum(field.subtract(value, lower)) < 0) {
        value = lower;
        partStatus = status;
        solution.statuses[kept] = BasisStatus.AT_LOWER;
      } else if (inside && upper != null && field.signum(field.subtract(value, upper)) > 0) {
        value = upper;
        partStatus = status;
        solution.statuses[kept] = BasisStatus.AT_UPPER;
      }
      solution.statuses[other] = Recovery.carried(partStatus, field.signum(factor));
      solution.values.set(kept, value);
      solution.values.set(other, field.divide(field.subtract(sum, value), factor));
    }

    /** Of f w's bounds, the one to try first: the one nearer zero, which keeps values small. */
    private boolean prefersMost(Field<S> field) {
      return least == null
          || (most != null && Math.abs(field.toDouble(most)) < Math.abs(field.toDouble(least)));
    }
  }
}
