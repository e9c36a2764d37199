/** The sieve of Eratosthenes, from which a number can be taken back. */
@NullMarked
package org.chr4j.samples.adaptivesieve;

import org.jspecify.annotations.NullMarked;
