/** The n-queens puzzle as an integer model. */
@NullMarked
package org.chr4j.samples.queens;

import org.jspecify.annotations.NullMarked;
