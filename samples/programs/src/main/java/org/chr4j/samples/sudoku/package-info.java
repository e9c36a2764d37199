/** Sudoku as 27 all-different constraints. */
@NullMarked
package org.chr4j.samples.sudoku;

import org.jspecify.annotations.NullMarked;
