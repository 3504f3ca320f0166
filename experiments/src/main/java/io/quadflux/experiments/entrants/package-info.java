/** The solvers that an experiment compares: our strategies, and peers. */
@NullMarked
package io.quadflux.experiments.entrants;

import org.jspecify.annotations.NullMarked;
