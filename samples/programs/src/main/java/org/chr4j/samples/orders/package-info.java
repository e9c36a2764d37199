/** Order pricing and fraud: results that stay right as facts are inserted, changed and removed. */
@NullMarked
package org.chr4j.samples.orders;

import org.jspecify.annotations.NullMarked;
