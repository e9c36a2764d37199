/** The Java types and methods that rules refer to, described without {@code javax.lang.model}. */
@NullMarked
package org.chr4j.processor.host;

import org.jspecify.annotations.NullMarked;
