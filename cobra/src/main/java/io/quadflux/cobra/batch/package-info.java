/** What analyses of many LPs share: threads, resuming, and the digits of a result. */
@NullMarked
package io.quadflux.cobra.batch;

import org.jspecify.annotations.NullMarked;
