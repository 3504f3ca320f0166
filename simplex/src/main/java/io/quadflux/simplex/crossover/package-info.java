/** From an interior point to a basis. */
@NullMarked
package io.quadflux.simplex.crossover;

import org.jspecify.annotations.NullMarked;
