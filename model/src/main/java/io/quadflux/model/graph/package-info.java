/** Expressions as flat graphs, and their values and gradients in decimals of any length. */
@NullMarked
package io.quadflux.model.graph;

import org.jspecify.annotations.NullMarked;
