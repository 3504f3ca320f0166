/** The exact removal of fluxes that the balances block, or tie to another. */
@NullMarked
package io.quadflux.cobra.compression;

import org.jspecify.annotations.NullMarked;
