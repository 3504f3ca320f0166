/** The interior method for LPs and convex QPs, and Newton's method on an active set. */
@NullMarked
package io.quadflux.interior;

import org.jspecify.annotations.NullMarked;
