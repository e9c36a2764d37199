/** Finds out, for each constraint, which occurrences can fire and what must be kept of it. */
@NullMarked
package org.chr4j.processor.analyse;

import org.jspecify.annotations.NullMarked;
