/** SAT mode on the samples, beside Z3, Choco and recorded times of Duck's SMCHR. */
@NullMarked
package org.chr4j.benchmarks.sat;

import org.jspecify.annotations.NullMarked;
