/** A primal-dual point, and Newton's equations at it. */
@NullMarked
package io.quadflux.interior.newton;

import org.jspecify.annotations.NullMarked;
