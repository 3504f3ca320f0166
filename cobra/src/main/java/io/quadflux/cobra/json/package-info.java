/** The JSON of COBRApy, BiGG, COBRAme and coralME. */
@NullMarked
package io.quadflux.cobra.json;

import org.jspecify.annotations.NullMarked;
