/** Solution files, which are JSON. */
@NullMarked
package io.quadflux.model.solution;

import org.jspecify.annotations.NullMarked;
