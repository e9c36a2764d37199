/**
 * Union-find in three steps: naive, optimal, and with a relation on every arc. After Thom
 * Frühwirth, "Deriving Quasi-Linear-Time Algorithms from Union-Find in CHR".
 */
@NullMarked
package org.chr4j.samples.unionfind;

import org.jspecify.annotations.NullMarked;
