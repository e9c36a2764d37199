/** Negation as absence: reachability in a graph whose nodes and edges come and go. */
@NullMarked
package org.chr4j.samples.absence;

import org.jspecify.annotations.NullMarked;
