/** Writes what users call: the handler of each mode. */
@NullMarked
package org.chr4j.processor.emit.api;

import org.jspecify.annotations.NullMarked;
