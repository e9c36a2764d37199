/** Results that are kept up to date under a stream of edits, beside Drools and Timefold. */
@NullMarked
package org.chr4j.benchmarks.edits;

import org.jspecify.annotations.NullMarked;
