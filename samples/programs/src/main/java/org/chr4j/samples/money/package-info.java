/** SEND + MORE = MONEY as one linear equation. */
@NullMarked
package org.chr4j.samples.money;

import org.jspecify.annotations.NullMarked;
