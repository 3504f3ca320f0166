/** AMPL's .nl files, after D. M. Gay, "Writing .nl Files" (2005). */
@NullMarked
package io.quadflux.model.nl;

import org.jspecify.annotations.NullMarked;
