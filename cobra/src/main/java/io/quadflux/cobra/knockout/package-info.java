/** Deleting genes or reactions, one after another. */
@NullMarked
package io.quadflux.cobra.knockout;

import org.jspecify.annotations.NullMarked;
