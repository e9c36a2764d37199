/** Reads annotations, Java types and rule files from the compiler, and prints problems to it. */
@NullMarked
package org.chr4j.processor.read;

import org.jspecify.annotations.NullMarked;
