/** Growth with size, memory, and fixed costs. */
@NullMarked
package org.chr4j.benchmarks.scale;

import org.jspecify.annotations.NullMarked;
