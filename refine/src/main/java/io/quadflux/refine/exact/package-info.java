/**
 * Rational proofs from a basis. A proof turns a basis into evidence by solving its systems without
 * rounding: triangular parts by substitution, the rest by p-adic lifting on the project's sparse LU
 * over a prime field.
 */
@NullMarked
package io.quadflux.refine.exact;

import org.jspecify.annotations.NullMarked;
