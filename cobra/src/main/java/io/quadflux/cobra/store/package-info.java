/** What analyses and experiments keep in files: journals, spreadsheets and hashes. */
@NullMarked
package io.quadflux.cobra.store;

import org.jspecify.annotations.NullMarked;
