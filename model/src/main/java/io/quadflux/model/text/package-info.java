/** What the readers and writers of text share: names without strings, and messages. */
@NullMarked
package io.quadflux.model.text;

import org.jspecify.annotations.NullMarked;
