/**
 * Graph rewriting, with links as variables and membranes as cells. After Kazunori Ueda, Norio Kato,
 * Koji Hara and Ken Mizuno, "LMNtal as a Unifying Declarative Language".
 */
@NullMarked
package org.chr4j.samples.lmntal;

import org.jspecify.annotations.NullMarked;
