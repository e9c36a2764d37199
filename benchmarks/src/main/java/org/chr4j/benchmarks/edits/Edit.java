package org.chr4j.benchmarks.edits;

import org.jspecify.annotations.Nullable;

/**
 * Inserts a fact, removes one, or replaces one with another of its class.
 *
 * @param slot numbers the fact through all its replacements, so that a peer finds its own handle
 *     for it in an array
 */
record Edit(int slot, @Nullable Record before, @Nullable Record after) {}
