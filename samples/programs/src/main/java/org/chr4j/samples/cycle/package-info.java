/** A cycle in a strict and in a weak order. */
@NullMarked
package org.chr4j.samples.cycle;

import org.jspecify.annotations.NullMarked;
