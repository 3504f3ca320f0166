/** Experiments and flux variability analysis on an Apache Spark cluster. */
@NullMarked
package io.quadflux.spark;

import org.jspecify.annotations.NullMarked;
