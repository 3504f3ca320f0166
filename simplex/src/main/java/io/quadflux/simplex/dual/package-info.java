/** The dual simplex method, its pricing and its ratio test. */
@NullMarked
package io.quadflux.simplex.dual;

import org.jspecify.annotations.NullMarked;
