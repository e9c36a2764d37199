/** SAT mode on the samples, beside Z3 and Choco. */
@NullMarked
package org.chr4j.benchmarks.sat;

import org.jspecify.annotations.NullMarked;
