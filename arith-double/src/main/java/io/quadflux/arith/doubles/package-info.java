/** IEEE double precision. */
@NullMarked
package io.quadflux.arith.doubles;

import org.jspecify.annotations.NullMarked;
