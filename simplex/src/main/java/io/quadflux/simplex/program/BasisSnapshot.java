package io.quadflux.simplex.program;

import io.quadflux.model.Basis;
import io.quadflux.model.BasisStatus;
import java.util.Arrays;

/**
 * What one solve hands the next: a status for each variable, columns first and then logicals.
 *
 * <p>A basis that shows an LP to be infeasible does so in one row of its tableau. The snapshot
 * names that row's basic variable as the <em>conflict</em>, so that the next solve looks there
 * first.
 */
public final class BasisSnapshot {
  /** The conflict of a basis that has none. */
  public static final int NO_CONFLICT = -1;

  private final BasisStatus[] statuses;
  private final int conflict;

  /** Takes over the array. */
  public BasisSnapshot(BasisStatus[] statuses, int conflict) {
    this.statuses = statuses;
    this.conflict = conflict;
  }

  /** A model's basis. */
  public static BasisSnapshot of(Basis basis) {
    int n = basis.columnCount();
    BasisStatus[] statuses = new BasisStatus[n + basis.rowCount()];
    for (int j = 0; j < statuses.length; j++) {
      statuses[j] = j < n ? basis.column(j) : basis.row(j - n);
    }
    return new BasisSnapshot(statuses, NO_CONFLICT);
  }

  /** The basis of all logicals. */
  public static BasisSnapshot slack(int columnCount, int rowCount) {
    BasisStatus[] statuses = new BasisStatus[columnCount + rowCount];
    Arrays.fill(statuses, 0, columnCount, BasisStatus.FREE);
    Arrays.fill(statuses, columnCount, statuses.length, BasisStatus.BASIC);
    return new BasisSnapshot(statuses, NO_CONFLICT);
  }

  /** The basis for a model with the given number of columns. */
  public Basis toBasis(int columnCount) {
    return Basis.of(
        Arrays.copyOf(statuses, columnCount),
        Arrays.copyOfRange(statuses, columnCount, statuses.length));
  }

  /** A variable's status. */
  public BasisStatus status(int variable) {
    return statuses[variable];
  }

  /** The basic variable that cannot be brought within its bounds, or {@link #NO_CONFLICT}. */
  public int conflict() {
    return conflict;
  }
}
