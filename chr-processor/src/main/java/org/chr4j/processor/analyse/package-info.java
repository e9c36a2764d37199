/** Finds facts about rules: the occurrences of each constraint, and the keys that rules keep. */
@NullMarked
package org.chr4j.processor.analyse;

import org.jspecify.annotations.NullMarked;
