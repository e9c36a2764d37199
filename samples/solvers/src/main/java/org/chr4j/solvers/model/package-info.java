/** Integer problems on the propagators of SAT mode. Start at {@link IntModel}. */
@NullMarked
package org.chr4j.solvers.model;

import org.jspecify.annotations.NullMarked;
