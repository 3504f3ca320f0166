/** The primal simplex method, its phase 1, its pricing and its ratio test. */
@NullMarked
package io.quadflux.simplex.primal;

import org.jspecify.annotations.NullMarked;
