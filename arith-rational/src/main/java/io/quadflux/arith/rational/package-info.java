/** Exact rational arithmetic as a field. */
@NullMarked
package io.quadflux.arith.rational;

import org.jspecify.annotations.NullMarked;
