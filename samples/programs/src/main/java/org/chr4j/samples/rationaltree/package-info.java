/**
 * Unification as four rules. After Marc Meister and Thom Frühwirth, "Complexity of the CHR Rational
 * Tree Equation Solver".
 */
@NullMarked
package org.chr4j.samples.rationaltree;

import org.jspecify.annotations.NullMarked;
