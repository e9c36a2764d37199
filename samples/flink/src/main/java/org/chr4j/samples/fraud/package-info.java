/** Card fraud on Flink: a handler for each card, timers as constraints, and committed alerts. */
@NullMarked
package org.chr4j.samples.fraud;

import org.jspecify.annotations.NullMarked;
