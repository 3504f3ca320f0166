/** What a command accepts, and the parsing of its words. */
@NullMarked
package io.quadflux.cli.syntax;

import org.jspecify.annotations.NullMarked;
