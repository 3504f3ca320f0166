/** Turns results into a CSV file, a manifest, tables, figures and one page. */
@NullMarked
package io.quadflux.experiments.report;

import org.jspecify.annotations.NullMarked;
