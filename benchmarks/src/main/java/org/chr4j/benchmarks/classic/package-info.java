/**
 * Programs that CHR systems are traditionally compared on, each in a file that SWI-Prolog runs too.
 */
@NullMarked
package org.chr4j.benchmarks.classic;

import org.jspecify.annotations.NullMarked;
