/** Search: one set of rules with a choice in it, explored under different strategies. */
@NullMarked
package org.chr4j.samples.search;

import org.jspecify.annotations.NullMarked;
