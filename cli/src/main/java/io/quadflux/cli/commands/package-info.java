/** The interface of a command, and the commands that take any optimization problem. */
@NullMarked
package io.quadflux.cli.commands;

import org.jspecify.annotations.NullMarked;
