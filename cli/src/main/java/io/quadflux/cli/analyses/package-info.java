/** The commands that analyse a metabolic model. */
@NullMarked
package io.quadflux.cli.analyses;

import org.jspecify.annotations.NullMarked;
