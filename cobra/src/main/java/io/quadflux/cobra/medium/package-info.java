/** Growth media: their files, and the exchanges that they limit. */
@NullMarked
package io.quadflux.cobra.medium;

import org.jspecify.annotations.NullMarked;
