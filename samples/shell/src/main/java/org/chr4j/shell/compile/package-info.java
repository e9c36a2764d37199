/** Compiles rule files with the annotation processor, in memory. */
@NullMarked
package org.chr4j.shell.compile;

import org.jspecify.annotations.NullMarked;
