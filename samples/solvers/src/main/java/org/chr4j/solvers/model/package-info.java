/** Integer problems over the bounds and domain solvers. Start at {@link IntModel}. */
@NullMarked
package org.chr4j.solvers.model;

import org.jspecify.annotations.NullMarked;
