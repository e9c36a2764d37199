/** The command that runs the benchmarks. Each suite has a package of its own. */
@NullMarked
package org.chr4j.benchmarks;

import org.jspecify.annotations.NullMarked;
