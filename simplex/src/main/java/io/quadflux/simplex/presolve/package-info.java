/** Reductions of an LP, and the way from a basis of the reduced LP to one of the original. */
@NullMarked
package io.quadflux.simplex.presolve;

import org.jspecify.annotations.NullMarked;
