/**
 * Automatic differentiation. Expressions and their derivatives are compiled once into straight-line
 * code, which then runs in any arithmetic.
 */
@NullMarked
package io.quadflux.nonlinear.tape;

import org.jspecify.annotations.NullMarked;
