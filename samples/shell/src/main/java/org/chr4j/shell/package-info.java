/** The command line: one class for each command. */
@NullMarked
package org.chr4j.shell;

import org.jspecify.annotations.NullMarked;
