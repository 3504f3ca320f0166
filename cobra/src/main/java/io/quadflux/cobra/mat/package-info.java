/** MAT files of the COBRA Toolbox. */
@NullMarked
package io.quadflux.cobra.mat;

import org.jspecify.annotations.NullMarked;
