/** Metabolic and ME models: read one with {@link io.quadflux.cobra.ModelFiles}, then analyse it. */
@NullMarked
package io.quadflux.cobra;

import org.jspecify.annotations.NullMarked;
