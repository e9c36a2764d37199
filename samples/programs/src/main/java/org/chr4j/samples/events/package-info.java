/** Events: Java listeners that hear what committed calls have changed. */
@NullMarked
package org.chr4j.samples.events;

import org.jspecify.annotations.NullMarked;
