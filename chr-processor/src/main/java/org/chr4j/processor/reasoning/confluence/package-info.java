/** The critical-pair test: does the result of a program depend on the order of its firings? */
@NullMarked
package org.chr4j.processor.reasoning.confluence;

import org.jspecify.annotations.NullMarked;
