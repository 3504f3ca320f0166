/** The form that every file format is read into and written from. */
@NullMarked
package io.quadflux.cobra.network;

import org.jspecify.annotations.NullMarked;
