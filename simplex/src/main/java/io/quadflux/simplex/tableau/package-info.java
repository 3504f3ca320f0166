/** The quantities that describe one basis, each with its owner. */
@NullMarked
package io.quadflux.simplex.tableau;

import org.jspecify.annotations.NullMarked;
