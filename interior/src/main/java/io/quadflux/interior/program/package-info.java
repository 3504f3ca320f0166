/** A problem in one arithmetic, as the methods that hand on a point see it. */
@NullMarked
package io.quadflux.interior.program;

import org.jspecify.annotations.NullMarked;
