/**
 * The optimisations. Each is a {@link org.chr4j.processor.optimise.Pass} in one file, which opens
 * with why it exists and when it is sound. {@link org.chr4j.processor.optimise.Pipeline} lists
 * them.
 */
@NullMarked
package org.chr4j.processor.optimise;

import org.jspecify.annotations.NullMarked;
