/**
 * Hindley-Milner type inference by rules that walk a tree of sealed records. Read {@link
 * org.chr4j.samples.types.Inference} first, then {@link org.chr4j.samples.types.Checking}.
 */
@NullMarked
package org.chr4j.samples.types;

import org.jspecify.annotations.NullMarked;
