/** The model files that a command reads and writes, and checks on its outputs. */
@NullMarked
package io.quadflux.cli.files;

import org.jspecify.annotations.NullMarked;
