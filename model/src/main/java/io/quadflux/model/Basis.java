package io.quadflux.model;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable status for each column and row of a linear program; a row's is that of its activity.
 * A solver repairs a basis that has the wrong number of basic variables or names an absent bound.
 */
public final class Basis {
  private final BasisStatus[] columns;
  private final BasisStatus[] rows;

  private Basis(BasisStatus[] columns, BasisStatus[] rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** Returns the basis with copies of these statuses. */
  public static Basis of(BasisStatus[] columns, BasisStatus[] rows) {
    return new Basis(copyOf(columns), copyOf(rows));
  }

  private static BasisStatus[] copyOf(BasisStatus[] statuses) {
    BasisStatus[] copy = statuses.clone();
    for (BasisStatus status : copy) {
      Objects.requireNonNull(status, "a basis needs a status for every column and row");
    }
    return copy;
  }

  /** Returns the status of column j. */
  public BasisStatus column(int j) {
    return columns[j];
  }

  /** Returns the status of row i. */
  public BasisStatus row(int i) {
    return rows[i];
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return columns.length;
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return rows.length;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Basis other
        && Arrays.equals(columns, other.columns)
        && Arrays.equals(rows, other.rows);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(columns) + Arrays.hashCode(rows);
  }

  @Override
  public String toString() {
    return "Basis[columns=" + Arrays.toString(columns) + ", rows=" + Arrays.toString(rows) + "]";
  }
}
