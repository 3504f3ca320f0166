/** An LP rounded to an arithmetic, in the form that the solver computes with. */
@NullMarked
package io.quadflux.simplex.program;

import org.jspecify.annotations.NullMarked;
