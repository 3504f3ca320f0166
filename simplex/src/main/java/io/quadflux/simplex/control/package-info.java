/** What a solve is told and what it tells: settings, monitor, statistics and side tasks. */
@NullMarked
package io.quadflux.simplex.control;

import org.jspecify.annotations.NullMarked;
