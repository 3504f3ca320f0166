/** From a file to its text: compression, encodings, and reading ahead. */
@NullMarked
package io.quadflux.model.streams;

import org.jspecify.annotations.NullMarked;
