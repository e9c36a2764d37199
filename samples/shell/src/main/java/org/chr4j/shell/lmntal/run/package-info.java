/** The graph that translated rules rewrite, and the order in which they are tried. */
@NullMarked
package org.chr4j.shell.lmntal.run;

import org.jspecify.annotations.NullMarked;
