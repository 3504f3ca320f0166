package io.quadflux.refine.exact;

import io.quadflux.arith.SparseLines;
import io.quadflux.lu.LuSettings;
import io.quadflux.lu.SparseLu;
import io.quadflux.lu.SparseVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A square integer matrix in base p, M = Σ Mₜ pᵗ, with the LU factors of M₀ modulo p. */
final class ModularMatrix {
  /**
   * A matrix that is singular modulo this many primes of 32 to 61 bits is taken to be singular. If
   * it is not, the caller only loses time.
   */
  private static final int PRIMES_TRIED = 2;

  private static final int MOST_PRIME_BITS = 61;

  /** The golden ratio's bits. Near a power of two, a prime resonates with binary data. */
  private static final long PRIME_PATTERN = 0x9E37_79B9_7F4A_7C15L;

  private final SparseRows pattern;
  private final BigInteger[] entries;
  private final PrimeField field;
  private final Radix radix;
  private final int depth;

  /** M₀, by entry. */
  private final long[] lowest;

  /** The nonzero digits of M₁, M₂ and so on. */
  private final UpperDigit[] upper;

  private final SparseLu<Long> factors;
  private final SparseVector<Long> work;

  /** An entry of Mₜ, as an integer and as a number of the field. */
  private record UpperDigit(int row, int column, int power, long value, long embedded) {}

  private ModularMatrix(SparseRows pattern, BigInteger[] entries, PrimeField field) {
    this.pattern = pattern;
    this.entries = entries;
    this.field = field;
    radix = new Radix(field.prime());
    lowest = new long[entries.length];
    List<UpperDigit> found = new ArrayList<>();
    int longest = 1;
    for (int i = 0; i < pattern.size(); i++) {
      for (int k = pattern.start(i); k < pattern.end(i); k++) {
        long[] digits = radix.digits(entries[k]);
        lowest[k] = digits[0];
        longest = Math.max(longest, digits.length);
        for (int t = 1; t < digits.length; t++) {
          if (digits[t] != 0) {
            found.add(new UpperDigit(i, pattern.column(k), t, digits[t], field.embed(digits[t])));
          }
        }
      }
    }
    depth = longest;
    upper = found.toArray(new UpperDigit[0]);
    factors = new SparseLu<>(field, columnsAndUnits(), pattern.size(), LuSettings.of(field, 1, 1));
    work = new SparseVector<>(field, pattern.size());
  }

  /** Factors the matrix with a pattern and these nonzero entries, unless it is singular. */
  static Optional<ModularMatrix> factor(SparseRows pattern, BigInteger[] entries) {
    long bound = PRIME_PATTERN >>> (Long.SIZE - primeBits(pattern, entries));
    for (int attempt = 0; attempt < PRIMES_TRIED; attempt++) {
      ModularMatrix matrix = new ModularMatrix(pattern, entries, PrimeField.above(bound));
      int[] columns = new int[pattern.size()];
      Arrays.setAll(columns, j -> j);
      if (matrix.factors.factorize(columns) == 0) {
        return Optional.of(matrix);
      }
      bound = matrix.field.prime();
    }
    return Optional.empty();
  }

  /**
   * A carry of the lifting is at most p / 4 for each digit in its row, and has to fit in a long.
   * Digits are counted as if they had 32 bits.
   */
  private static int primeBits(SparseRows pattern, BigInteger[] entries) {
    long most = 0;
    for (int i = 0; i < pattern.size(); i++) {
      long digits = 0;
      for (int k = pattern.start(i); k < pattern.end(i); k++) {
        digits += entries[k].bitLength() / Integer.SIZE + 1;
      }
      most = Math.max(most, digits);
    }
    return Math.min(MOST_PRIME_BITS, Long.numberOfLeadingZeros(most));
  }

  int size() {
    return pattern.size();
  }

  PrimeField field() {
    return field;
  }

  Radix radix() {
    return radix;
  }

  /** The number of digits of the longest entry. */
  int depth() {
    return depth;
  }

  /** Returns row i of M z. */
  BigInteger rowTimes(int i, BigInteger[] z) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = pattern.start(i); k < pattern.end(i); k++) {
      sum = sum.add(entries[k].multiply(z[pattern.column(k)]));
    }
    return sum;
  }

  /** Returns row i of M₀ x, modulo 2^64. */
  long lowestDigitsTimes(int i, long[] x) {
    long sum = 0;
    for (int k = pattern.start(i), end = pattern.end(i); k < end; k++) {
      sum += lowest[k] * x[pattern.column(k)];
    }
    return sum;
  }

  /** Subtracts Σ Mₜ x[t] over t ≥ 1, from words modulo 2^64 and from residues modulo p. */
  void subtractUpperDigits(long[][] x, long[] words, long[] residues) {
    for (UpperDigit digit : upper) {
      int i = digit.row();
      long unknown = x[digit.power()][digit.column()];
      words[i] -= digit.value() * unknown;
      residues[i] = field.difference(residues[i], field.product(digit.embedded(), unknown));
    }
  }

  /**
   * Solves M₀ x = b modulo p for a balanced x, and returns whether that is nonzero. A solve is
   * linear, so the field's factor 2^64 need not be put into b, nor taken out of x.
   */
  boolean solve(long[] b, long[] x) {
    PrimeVector values = (PrimeVector) work.values();
    work.clear();
    for (int i = 0; i < b.length; i++) {
      if (b[i] != 0) {
        values.setWord(i, b[i]);
        work.list(i);
      }
    }
    factors.rightSolve(work);
    for (int j = 0; j < x.length; j++) {
      x[j] = field.balanced(values.word(j));
    }
    return work.count() > 0;
  }

  /** Returns the columns of M₀ and then those of the identity, as the LU wants them. */
  private SparseLines<Long> columnsAndUnits() {
    int size = pattern.size();
    SparseLines<Long> rows = new SparseLines<>(field, size, entries.length + size);
    PrimeVector value = field.vector(1);
    for (int i = 0; i < size; i++) {
      rows.addLine(pattern.end(i) - pattern.start(i) + 1);
      for (int k = pattern.start(i); k < pattern.end(i); k++) {
        if (lowest[k] != 0) {
          value.setWord(0, field.embed(lowest[k]));
          rows.add(i, pattern.column(k), value, 0);
        }
      }
      value.setWord(0, field.embed(1));
      rows.add(i, size + i, value, 0);
    }
    SparseLines<Long> columns = new SparseLines<>(field, 2 * size, entries.length + size);
    columns.transpose(rows, 2 * size, 0);
    return columns;
  }
}
