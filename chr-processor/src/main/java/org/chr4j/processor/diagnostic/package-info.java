/** What the compiler has to tell users, gathered as data and printed once. */
@NullMarked
package org.chr4j.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
