package io.quadflux.simplex.presolve;

import io.quadflux.arith.Field;
import io.quadflux.arith.SparseLines;
import io.quadflux.arith.Vector;
import io.quadflux.model.BasisStatus;
import java.util.Arrays;

/**
 * A basic solution on its way from the reduced LP to the original. Only its statuses are wanted in
 * the end; values and multipliers serve to choose them.
 *
 * <p>A variable's <em>multiplier</em> is its reduced cost, which for a logical is its row's dual. A
 * nonbasic variable with equal bounds has the status that its multiplier leans on.
 */
final class Recovery<S> {
  final Field<S> field;
  final BasisStatus[] statuses;

  /** Of the columns only. */
  final Vector<S> values;

  final Vector<S> multipliers;
  private final SparseLines<S> archive;
  private final boolean withCosts;
  private final Vector<S> register;

  /** Without costs, the multipliers are those of a Farkas vector. */
  Recovery(Field<S> field, int variableCount, SparseLines<S> archive, boolean withCosts) {
    this.field = field;
    this.archive = archive;
    this.withCosts = withCosts;
    statuses = new BasisStatus[variableCount];
    values = field.vector(variableCount);
    multipliers = field.vector(variableCount);
    register = field.vector(1);
    Arrays.fill(statuses, BasisStatus.BASIC);
  }

  SparseLines<S> archive() {
    return archive;
  }

  S cost(S trueCost) {
    return withCosts ? trueCost : field.zero();
  }

  /** start − the product of an archived line and a vector. */
  S minusProduct(S start, int archived, Vector<S> vector) {
    register.set(0, start);
    register.subtractDot(
        0,
        archive.indices(),
        archive.values(),
        archive.start(archived),
        archive.end(archived),
        vector);
    return register.get(0);
  }

  /** Makes a variable nonbasic on the bound that its multiplier leans on. */
  void restByMultiplier(int variable) {
    statuses[variable] =
        multipliers.approximations()[variable] < 0 ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
  }

  /** The status of t = factor × s that goes with a status of s. */
  static BasisStatus carried(BasisStatus status, int factorSign) {
    if (factorSign > 0 || status == BasisStatus.BASIC || status == BasisStatus.FREE) {
      return status;
    }
    return status == BasisStatus.AT_LOWER ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
  }
}
