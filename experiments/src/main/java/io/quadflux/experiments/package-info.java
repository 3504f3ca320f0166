/** Experiments: from a config to a paper's tables and figures. */
@NullMarked
package io.quadflux.experiments;

import org.jspecify.annotations.NullMarked;
