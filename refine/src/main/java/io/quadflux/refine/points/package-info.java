/**
 * Steps that hand on a point: the interior, active-set and nonlinear methods on an exact problem.
 */
@NullMarked
package io.quadflux.refine.points;

import org.jspecify.annotations.NullMarked;
