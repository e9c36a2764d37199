/** Saves a handler to a stream, and restores it, under the same rules or changed ones. */
@NullMarked
package org.chr4j.runtime.persist;

import org.jspecify.annotations.NullMarked;
