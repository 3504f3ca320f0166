/** Exact numbers, and the interface that every arithmetic implements. */
@NullMarked
package io.quadflux.arith;

import org.jspecify.annotations.NullMarked;
