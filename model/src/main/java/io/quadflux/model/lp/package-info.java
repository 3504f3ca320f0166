/** CPLEX's LP format, in the dialects of the programs that write it. */
@NullMarked
package io.quadflux.model.lp;

import org.jspecify.annotations.NullMarked;
