/** The YAML of COBRApy, RAVEN and GECKO. */
@NullMarked
package io.quadflux.cobra.yaml;

import org.jspecify.annotations.NullMarked;
