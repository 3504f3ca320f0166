/** What a command tells its user: results, messages, live status and the exit code. */
@NullMarked
package io.quadflux.cli.console;

import org.jspecify.annotations.NullMarked;
