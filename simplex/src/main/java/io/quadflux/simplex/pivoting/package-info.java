/** What the two methods share: their loop, candidate lists and perturbation. */
@NullMarked
package io.quadflux.simplex.pivoting;

import org.jspecify.annotations.NullMarked;
