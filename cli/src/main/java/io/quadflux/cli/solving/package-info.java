/** What every command that solves shares: its options, progress and report. */
@NullMarked
package io.quadflux.cli.solving;

import org.jspecify.annotations.NullMarked;
