/** The fluxes that are optimal or nearly so, and the choice among them. */
@NullMarked
package io.quadflux.cobra.optima;

import org.jspecify.annotations.NullMarked;
