/** Programs that are mostly Prolog clauses, each in a file that SWI-Prolog runs too. */
@NullMarked
package org.chr4j.benchmarks.clauses;

import org.jspecify.annotations.NullMarked;
