/** Runs the simplex method on exact LPs, and turns its bases into exact evidence. */
@NullMarked
package io.quadflux.refine.engine;

import org.jspecify.annotations.NullMarked;
