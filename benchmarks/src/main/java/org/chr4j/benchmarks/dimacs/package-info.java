/** The SAT core alone, on SATLIB's files, beside Sat4j and MiniSat. */
@NullMarked
package org.chr4j.benchmarks.dimacs;

import org.jspecify.annotations.NullMarked;
