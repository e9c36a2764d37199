/** Writes a graph in term notation. */
@NullMarked
package org.chr4j.shell.lmntal.print;

import org.jspecify.annotations.NullMarked;
