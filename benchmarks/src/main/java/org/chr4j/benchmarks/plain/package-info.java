/** The six reference workloads of plain mode, and Java written by hand for four of them. */
@NullMarked
package org.chr4j.benchmarks.plain;

import org.jspecify.annotations.NullMarked;
