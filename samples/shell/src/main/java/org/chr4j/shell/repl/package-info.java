/** The interactive loop. */
@NullMarked
package org.chr4j.shell.repl;

import org.jspecify.annotations.NullMarked;
