/**
 * The sparse LU factorization of a simplex basis, in any arithmetic: factor, solve, update, repair.
 */
@NullMarked
package io.quadflux.lu;

import org.jspecify.annotations.NullMarked;
