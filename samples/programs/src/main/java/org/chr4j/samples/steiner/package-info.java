/** Steiner triple systems with the set solver. */
@NullMarked
package org.chr4j.samples.steiner;

import org.jspecify.annotations.NullMarked;
