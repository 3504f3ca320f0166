/** MINOS's methods: the reduced gradient, and the projected Lagrangian around it. */
@NullMarked
package io.quadflux.nonlinear.reduced;

import org.jspecify.annotations.NullMarked;
