/** The protocol by which AMPL, Pyomo and JuMP call a solver. */
@NullMarked
package io.quadflux.cli.ampl;

import org.jspecify.annotations.NullMarked;
