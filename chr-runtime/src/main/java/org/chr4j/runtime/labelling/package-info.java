/**
 * Search over any adaptive handler, guided by its explanations. Start at {@link
 * org.chr4j.runtime.labelling.Labelling}.
 */
@NullMarked
package org.chr4j.runtime.labelling;

import org.jspecify.annotations.NullMarked;
