/** Charts as SVG: the look that they share, and those of the analyses. */
@NullMarked
package io.quadflux.experiments.plots;

import org.jspecify.annotations.NullMarked;
