/** Tells a file's format. It serves Quadflux's own modules and is no public API. */
@NullMarked
package io.quadflux.model.format;

import org.jspecify.annotations.NullMarked;
