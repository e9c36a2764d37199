/** What the generated handlers of all modes have in common. */
@NullMarked
package org.chr4j.runtime.handler;

import org.jspecify.annotations.NullMarked;
