/** A starting basis that is better than all slacks. */
@NullMarked
package io.quadflux.simplex.crash;

import org.jspecify.annotations.NullMarked;
