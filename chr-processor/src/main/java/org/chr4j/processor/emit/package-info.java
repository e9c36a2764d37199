/** Turns plans into Java source: matchers, stores and the public API, each in a package. */
@NullMarked
package org.chr4j.processor.emit;

import org.jspecify.annotations.NullMarked;
