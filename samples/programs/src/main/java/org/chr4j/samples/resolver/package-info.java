/** A package resolver: rules of its own in SAT mode, sharing one search with an integer model. */
@NullMarked
package org.chr4j.samples.resolver;

import org.jspecify.annotations.NullMarked;
