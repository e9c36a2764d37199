/** What all handlers have in common: the exceptions that end a call and the limits put on it. */
@NullMarked
package org.chr4j.runtime;

import org.jspecify.annotations.NullMarked;
