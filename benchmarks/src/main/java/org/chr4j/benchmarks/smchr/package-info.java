/** SAT mode on the very rules and goals that Duck's SMCHR was timed on. */
@NullMarked
package org.chr4j.benchmarks.smchr;

import org.jspecify.annotations.NullMarked;
