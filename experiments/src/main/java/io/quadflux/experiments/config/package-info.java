/** Reads an experiment's YAML file, and refuses a wrong one before anything runs. */
@NullMarked
package io.quadflux.experiments.config;

import org.jspecify.annotations.NullMarked;
