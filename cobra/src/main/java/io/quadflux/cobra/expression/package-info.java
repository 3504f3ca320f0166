/** Formulas in the growth rate, as ME models give their coefficients and bounds. */
@NullMarked
package io.quadflux.cobra.expression;

import org.jspecify.annotations.NullMarked;
