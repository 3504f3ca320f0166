/** JMH suites by arithmetic. {@link io.quadflux.experiments.jmh.Benchmarks} runs them. */
@NullMarked
package io.quadflux.experiments.jmh;

import org.jspecify.annotations.NullMarked;
