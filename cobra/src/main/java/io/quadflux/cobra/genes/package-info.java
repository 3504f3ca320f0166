/** Genes, and the rules that say which of them each reaction needs. */
@NullMarked
package io.quadflux.cobra.genes;

import org.jspecify.annotations.NullMarked;
