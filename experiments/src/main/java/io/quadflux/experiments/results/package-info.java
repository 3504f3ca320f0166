/** What a run leaves behind. These records are stored as JSON, so their names are a file format. */
@NullMarked
package io.quadflux.experiments.results;

import org.jspecify.annotations.NullMarked;
