/** Local search, in which a move is a deletion and an addition. */
@NullMarked
package org.chr4j.samples.annealing;

import org.jspecify.annotations.NullMarked;
