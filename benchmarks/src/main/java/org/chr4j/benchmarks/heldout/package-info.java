/**
 * Programs that show whether an optimisation carries over to rules that it was not made for. One
 * that has been profiled shows that no longer, and belongs in another suite.
 */
@NullMarked
package org.chr4j.benchmarks.heldout;

import org.jspecify.annotations.NullMarked;
