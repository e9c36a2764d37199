/** Reads LMNtal text into trees that still have their abbreviations. */
@NullMarked
package org.chr4j.shell.lmntal.syntax;

import org.jspecify.annotations.NullMarked;
