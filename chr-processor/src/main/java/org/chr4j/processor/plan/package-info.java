/**
 * Decides, for each occurrence, the order of its joins, the indexes that serve them and where each
 * test goes. A plan is a list of steps in which a {@link org.chr4j.processor.plan.Scan} makes a
 * loop of all that follow it. Every optimisation is done here or earlier.
 */
@NullMarked
package org.chr4j.processor.plan;

import org.jspecify.annotations.NullMarked;
