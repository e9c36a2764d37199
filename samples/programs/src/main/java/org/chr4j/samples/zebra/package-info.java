/** The zebra puzzle: clues as equations and disjunctions. */
@NullMarked
package org.chr4j.samples.zebra;

import org.jspecify.annotations.NullMarked;
