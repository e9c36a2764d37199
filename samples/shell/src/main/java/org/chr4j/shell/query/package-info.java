/** Reads queries, runs them on a handler of any mode, and writes the answers. */
@NullMarked
package org.chr4j.shell.query;

import org.jspecify.annotations.NullMarked;
