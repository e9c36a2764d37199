/**
 * Agents whose actions are rules, run one at a time. After Edmund Lam and Martin Sulzmann, "Towards
 * Agent Programming in CHR".
 */
@NullMarked
package org.chr4j.samples.blocksworld;

import org.jspecify.annotations.NullMarked;
