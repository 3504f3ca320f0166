/** The library's front door, {@link io.quadflux.refine.Solver}, and what a strategy is made of. */
@NullMarked
package io.quadflux.refine;

import org.jspecify.annotations.NullMarked;
