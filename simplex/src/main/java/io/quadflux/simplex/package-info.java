/** The bounded primal and dual simplex methods, written once for every arithmetic. */
@NullMarked
package io.quadflux.simplex;

import org.jspecify.annotations.NullMarked;
