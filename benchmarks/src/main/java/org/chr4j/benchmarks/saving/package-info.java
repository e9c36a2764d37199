/** Saving and restoring a large handler, against telling it. */
@NullMarked
package org.chr4j.benchmarks.saving;

import org.jspecify.annotations.NullMarked;
