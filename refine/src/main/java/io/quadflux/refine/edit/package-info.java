/** An LP and its basis under edits, for the editable session. */
@NullMarked
package io.quadflux.refine.edit;

import org.jspecify.annotations.NullMarked;
