/** Sets Drools up as a peer. */
@NullMarked
package org.chr4j.benchmarks.drools;

import org.jspecify.annotations.NullMarked;
