/** Scaling of rows and columns by powers of two, which changes no digit. */
@NullMarked
package io.quadflux.simplex.scaling;

import org.jspecify.annotations.NullMarked;
