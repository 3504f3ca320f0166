/** The names and the matrix of a program, as readers collect them and writers walk them. */
@NullMarked
package io.quadflux.model.parts;

import org.jspecify.annotations.NullMarked;
