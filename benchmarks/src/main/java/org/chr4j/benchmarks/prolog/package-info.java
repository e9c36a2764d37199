/** Runs one rule file on both chr4j and SWI-Prolog. */
@NullMarked
package org.chr4j.benchmarks.prolog;

import org.jspecify.annotations.NullMarked;
