/**
 * What the emitters share: names, expressions, and what differs between modes and between layouts.
 */
@NullMarked
package org.chr4j.processor.emit.code;

import org.jspecify.annotations.NullMarked;
