/** MPS basis files. */
@NullMarked
package io.quadflux.model.basis;

import org.jspecify.annotations.NullMarked;
