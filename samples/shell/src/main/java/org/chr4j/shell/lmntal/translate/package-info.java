/** Writes checked LMNtal rules as CHR rules. */
@NullMarked
package org.chr4j.shell.lmntal.translate;

import org.jspecify.annotations.NullMarked;
