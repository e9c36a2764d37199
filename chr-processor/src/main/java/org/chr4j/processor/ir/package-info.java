/** Checked rules with every name resolved, and the language of steps that rules and plans share. */
@NullMarked
package org.chr4j.processor.ir;

import org.jspecify.annotations.NullMarked;
