/** SBML, with the fbc package or in the older style of kinetic-law parameters. */
@NullMarked
package io.quadflux.cobra.sbml;

import org.jspecify.annotations.NullMarked;
