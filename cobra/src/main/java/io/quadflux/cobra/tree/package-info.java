/** COBRApy's tree of a model, which JSON and YAML both spell, and what other tools add to it. */
@NullMarked
package io.quadflux.cobra.tree;

import org.jspecify.annotations.NullMarked;
