/** The search for the largest rate at which a family of LPs is feasible. */
@NullMarked
package io.quadflux.cobra.growth;

import org.jspecify.annotations.NullMarked;
