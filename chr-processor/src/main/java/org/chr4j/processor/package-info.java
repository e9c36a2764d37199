/**
 * The annotation processor. Rule text flows one way, a package to a stage: {@code read}, {@code
 * parse}, {@code check}, {@code normalise}, {@code analyse}, {@code plan}, {@code optimise}, {@code
 * emit}.
 */
@NullMarked
package org.chr4j.processor;

import org.jspecify.annotations.NullMarked;
