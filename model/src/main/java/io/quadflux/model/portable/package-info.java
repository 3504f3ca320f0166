/** Files that Clp, glpsol and HiGHS all read, and read to the same optimum. */
@NullMarked
package io.quadflux.model.portable;

import org.jspecify.annotations.NullMarked;
