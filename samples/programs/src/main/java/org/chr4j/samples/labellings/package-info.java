/** Three kinds of backtracking, compared on DIMACS files. */
@NullMarked
package org.chr4j.samples.labellings;

import org.jspecify.annotations.NullMarked;
