/** Writes the class of each occurrence. There is one such emitter for all modes. */
@NullMarked
package org.chr4j.processor.emit.matcher;

import org.jspecify.annotations.NullMarked;
