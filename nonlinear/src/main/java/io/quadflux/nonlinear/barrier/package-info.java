/** The interior method for nonlinear problems, with a filter line search. */
@NullMarked
package io.quadflux.nonlinear.barrier;

import org.jspecify.annotations.NullMarked;
