/** {@code quadflux serve}: the protocol of docs/protocol.md, through which other programs solve. */
@NullMarked
package io.quadflux.cli.serve;

import org.jspecify.annotations.NullMarked;
