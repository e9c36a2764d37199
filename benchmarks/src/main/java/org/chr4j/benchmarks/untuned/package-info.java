/** Programs that were written without a look at what the compiler does well. */
@NullMarked
package org.chr4j.benchmarks.untuned;

import org.jspecify.annotations.NullMarked;
