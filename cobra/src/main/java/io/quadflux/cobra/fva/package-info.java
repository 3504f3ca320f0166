/** The machinery of flux variability analysis. */
@NullMarked
package io.quadflux.cobra.fva;

import org.jspecify.annotations.NullMarked;
