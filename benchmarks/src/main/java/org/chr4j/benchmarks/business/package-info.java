/** Discounts on a shop's orders, on Java records, beside Drools. */
@NullMarked
package org.chr4j.benchmarks.business;

import org.jspecify.annotations.NullMarked;
