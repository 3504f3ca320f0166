/**
 * The {@code quadflux} command. To add a command, implement {@link
 * io.quadflux.cli.commands.Command} and name it in {@link io.quadflux.cli.Commands}.
 */
@NullMarked
package io.quadflux.cli;

import org.jspecify.annotations.NullMarked;
