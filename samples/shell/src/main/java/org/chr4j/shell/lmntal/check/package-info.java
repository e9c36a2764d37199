/** Expands abbreviations, checks links, contexts and guards, and gives flat rules. */
@NullMarked
package org.chr4j.shell.lmntal.check;

import org.jspecify.annotations.NullMarked;
