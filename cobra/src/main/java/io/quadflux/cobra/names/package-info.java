/** Suggestions for names that were misspelt. */
@NullMarked
package io.quadflux.cobra.names;

import org.jspecify.annotations.NullMarked;
