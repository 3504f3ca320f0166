/** Runs an experiment's cells, each within its limits in another process. */
@NullMarked
package io.quadflux.experiments.run;

import org.jspecify.annotations.NullMarked;
