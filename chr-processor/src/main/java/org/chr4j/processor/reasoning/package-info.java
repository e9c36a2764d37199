/**
 * Tools beside the compiler, which reason about checked rules in any rule order. What they do not
 * recognise in a rule makes them answer that they cannot decide.
 */
@NullMarked
package org.chr4j.processor.reasoning;

import org.jspecify.annotations.NullMarked;
