/** Gives rules that mean the same one form, so that no later stage depends on their wording. */
@NullMarked
package org.chr4j.processor.normalise;

import org.jspecify.annotations.NullMarked;
