/** The commands that run experiments and benchmarks. */
@NullMarked
package io.quadflux.cli.studies;

import org.jspecify.annotations.NullMarked;
