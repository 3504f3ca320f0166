package io.quadflux.ldl;

import io.quadflux.arith.Vector;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Factors of a matrix, or of one near it.
 *
 * @param <S> the field's boxed number
 */
public interface Preconditioner<S> {
  /**
   * Factorizes the matrix as it stands.
   *
   * @param stopped asked before each costly panel; if it says so, the factors are left useless and
   *     the result is null
   */
  SparseLdl.@Nullable Inertia factorize(SparseLdl.PivotRule rule, BooleanSupplier stopped);

  /** Overwrites b with the x of K x = b. */
  void solve(Vector<S> vector);
}
