/** Sparse LDLᵀ of symmetric quasi-definite matrices: order, factorize, solve. */
@NullMarked
package io.quadflux.ldl;

import org.jspecify.annotations.NullMarked;
