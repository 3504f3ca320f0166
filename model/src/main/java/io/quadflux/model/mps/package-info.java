/** The MPS format, fixed and free. */
@NullMarked
package io.quadflux.model.mps;

import org.jspecify.annotations.NullMarked;
