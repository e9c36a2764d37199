/** Checked rules: typed expressions and steps, with every name resolved. */
@NullMarked
package org.chr4j.processor.ir;

import org.jspecify.annotations.NullMarked;
