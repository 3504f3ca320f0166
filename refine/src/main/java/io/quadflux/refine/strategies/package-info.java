/** The built-in strategies. */
@NullMarked
package io.quadflux.refine.strategies;

import org.jspecify.annotations.NullMarked;
