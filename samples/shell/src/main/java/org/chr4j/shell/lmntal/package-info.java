/**
 * LMNtal, a language of graph rewriting, on CHR. The phases are {@code syntax}, {@code check},
 * {@code translate}, {@code run} and {@code print}.
 */
@NullMarked
package org.chr4j.shell.lmntal;

import org.jspecify.annotations.NullMarked;
