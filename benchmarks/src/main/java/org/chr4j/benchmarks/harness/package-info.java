/** Times workloads in fresh JVMs, runs outside programs, and checks that results agree. */
@NullMarked
package org.chr4j.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
