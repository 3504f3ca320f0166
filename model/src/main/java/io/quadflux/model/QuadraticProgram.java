package io.quadflux.model;

import io.quadflux.arith.DotProducts;
import io.quadflux.arith.Rational;
import io.quadflux.model.parts.MatrixBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A linear program with ½ xᵀQx added to its objective, for a symmetric Q.
 *
 * <pre>{@code
 * QuadraticProgram qp = QuadraticProgram.builder(lp).term("x", "x", 1).term("x", "y", -0.5).build();
 * }</pre>
 *
 * <p>Q is stored whole, by column. The entries k of column j run from {@code hessianStart(j)} up to
 * {@code hessianStart(j + 1)}, by rising row, with no zero and no repeat.
 */
public final class QuadraticProgram implements Problem {
  final SparseMatrix hessian;
  private final LinearProgram linearPart;

  private QuadraticProgram(LinearProgram linearPart, SparseMatrix hessian) {
    this.linearPart = linearPart;
    this.hessian = hessian;
  }

  /** The objective's term coefficient × x[first] × x[second]. */
  public record Term(int first, int second, Rational coefficient) {
    /** Returns the term's entry in Q, which for a square is twice its coefficient. */
    public Rational entry() {
      return first == second ? coefficient.scalb(1) : coefficient;
    }
  }

  /** Starts from a linear program, with Q = 0. */
  public static Builder builder(LinearProgram linearPart) {
    return new Builder(linearPart);
  }

  @Override
  public LinearProgram linearPart() {
    return linearPart;
  }

  @Override
  public QuadraticProgram withLinearPart(LinearProgram other) {
    if (other.columnCount() != linearPart.columnCount()) {
      throw new IllegalArgumentException(other + " has another number of columns than " + this);
    }
    return new QuadraticProgram(other, hessian);
  }

  /** Returns the first entry of column j of Q; for j = the number of columns, that of entries. */
  public int hessianStart(int j) {
    return hessian.start[j];
  }

  /** Returns the row of entry k of Q. */
  public int hessianRow(int k) {
    return hessian.index[k];
  }

  /** Returns the value of entry k of Q. */
  public Rational hessianValue(int k) {
    return hessian.value[k];
  }

  /** Returns the terms that make ½ xᵀQx: in order, one to a pair, with first ≤ second. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    for (int j = 0; j < linearPart.columnCount(); j++) {
      for (int k = hessian.start[j]; k < hessian.start[j + 1]; k++) {
        int i = hessian.index[k];
        if (i >= j) {
          terms.add(new Term(j, i, i == j ? hessian.value[k].scalb(-1) : hessian.value[k]));
        }
      }
    }
    return terms;
  }

  /** Returns Q x, exactly. */
  public Rational[] hessianProduct(Rational[] x) {
    return hessian.times(x);
  }

  /** Returns ½ xᵀQx + c·x + constant, exactly. */
  public Rational objectiveValue(Rational[] x) {
    Rational curved = TermSum.ofLong(hessianProduct(x), x);
    return DotProducts.addUnreduced(linearPart.objectiveValue(x), curved.scalb(-1));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof QuadraticProgram other
        && linearPart.equals(other.linearPart)
        && hessian.sameAs(other.hessian);
  }

  @Override
  public int hashCode() {
    return 31 * linearPart.hashCode() + hessian.index.length;
  }

  @Override
  public String toString() {
    return linearPart + " with " + hessian.index.length + " nonzeros in Q";
  }

  /** Collects the quadratic terms of the objective. Repeated terms add up. */
  public static final class Builder {
    private final LinearProgram linearPart;
    private final MatrixBuilder entries = new MatrixBuilder();

    private Builder(LinearProgram linearPart) {
      this.linearPart = linearPart;
    }

    /** Adds coefficient × first × second to the objective; a double means its shortest decimal. */
    public Builder term(String first, String second, double coefficient) {
      Axis columns = linearPart.columns;
      return term(
          columns.require(first), columns.require(second), Rational.shortestDecimal(coefficient));
    }

    /** Adds coefficient × x[i] × x[j] to the objective: that much to Q[i][j], and to Q[j][i]. */
    public Builder term(int i, int j, Rational coefficient) {
      Objects.checkIndex(i, linearPart.columnCount());
      entries.add(i, Objects.checkIndex(j, linearPart.columnCount()), coefficient);
      entries.add(j, i, coefficient);
      return this;
    }

    /** Returns the program so far. The builder can go on. */
    public QuadraticProgram build() {
      int n = linearPart.columnCount();
      return new QuadraticProgram(linearPart, SparseMatrix.of(n, entries.build(n)));
    }
  }
}
