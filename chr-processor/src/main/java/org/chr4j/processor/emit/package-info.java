/**
 * Turns plans into Java source. There is one matcher emitter; a {@link
 * org.chr4j.processor.emit.ModeCode} supplies what a match records, what a firing commits and how a
 * body goal is told.
 */
@NullMarked
package org.chr4j.processor.emit;

import org.jspecify.annotations.NullMarked;
