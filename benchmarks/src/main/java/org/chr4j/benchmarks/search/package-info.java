/** The cost of moving about a search tree, and of entailment checks. */
@NullMarked
package org.chr4j.benchmarks.search;

import org.jspecify.annotations.NullMarked;
