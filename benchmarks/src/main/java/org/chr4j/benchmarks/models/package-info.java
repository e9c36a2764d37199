/** Everyday integer models on {@code IntModel} and on Choco. */
@NullMarked
package org.chr4j.benchmarks.models;

import org.jspecify.annotations.NullMarked;
