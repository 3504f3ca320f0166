/**
 * The elementary functions, written once for every arithmetic beyond double. {@link
 * io.quadflux.arith.functions.Formulas} knows domains and identities, {@link
 * io.quadflux.arith.functions.Primitives} reduces arguments, and a backend supplies what remains
 * near zero, or takes it from {@link io.quadflux.arith.functions.Series}.
 */
@NullMarked
package io.quadflux.arith.functions;

import org.jspecify.annotations.NullMarked;
