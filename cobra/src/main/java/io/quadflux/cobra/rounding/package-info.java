/** Finds, from a solution's multipliers, the coefficients that nearly cancel and so decide it. */
@NullMarked
package io.quadflux.cobra.rounding;

import org.jspecify.annotations.NullMarked;
