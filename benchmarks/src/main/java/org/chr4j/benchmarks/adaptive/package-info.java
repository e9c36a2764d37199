/** What labels cost when constraints are added, and what they save when one is deleted. */
@NullMarked
package org.chr4j.benchmarks.adaptive;

import org.jspecify.annotations.NullMarked;
