/**
 * Resolves names, checks types, range restriction and modes, and lowers guards and bodies to steps.
 * An error abandons one goal, so that a class's errors are all reported at once.
 */
@NullMarked
package org.chr4j.processor.check;

import org.jspecify.annotations.NullMarked;
