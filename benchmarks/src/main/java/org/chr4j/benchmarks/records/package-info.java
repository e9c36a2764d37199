/** One join, written with record patterns and on flat arguments. */
@NullMarked
package org.chr4j.benchmarks.records;

import org.jspecify.annotations.NullMarked;
