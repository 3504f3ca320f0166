/**
 * The problem and its answer as immutable exact values.
 *
 * <p>Build a {@link io.quadflux.model.LinearProgram} or read one with {@link io.quadflux.model.Mps}
 * or {@link io.quadflux.model.LpFile}. A solver returns a {@link io.quadflux.model.Solution}, whose
 * {@link io.quadflux.model.Evidence} has been through the {@link io.quadflux.model.ExactCheck}.
 */
@NullMarked
package io.quadflux.model;

import org.jspecify.annotations.NullMarked;
