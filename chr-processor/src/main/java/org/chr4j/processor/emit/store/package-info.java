/** Writes the stores, with their nodes, indexes and activations. */
@NullMarked
package org.chr4j.processor.emit.store;

import org.jspecify.annotations.NullMarked;
