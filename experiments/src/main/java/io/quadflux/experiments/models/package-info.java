/** The LPs of an experiment: read or generated, then transformed. */
@NullMarked
package io.quadflux.experiments.models;

import org.jspecify.annotations.NullMarked;
