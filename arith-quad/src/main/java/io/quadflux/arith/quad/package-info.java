/** Arithmetics beyond double: double-double, IEEE binary128, and any number of digits. */
@NullMarked
package io.quadflux.arith.quad;

import org.jspecify.annotations.NullMarked;
