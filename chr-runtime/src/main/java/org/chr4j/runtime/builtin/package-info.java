/**
 * Support for generated code: arithmetic, conversions and the built-ins on terms. Applications do
 * not call these classes.
 *
 * <p>Results are those of SWI-Prolog 9, and every error is an {@link
 * org.chr4j.runtime.EvaluationException}. Common cases sit in methods small enough to inline; rare
 * cases and the building of messages sit in separate ones.
 */
@NullMarked
package org.chr4j.runtime.builtin;

import org.jspecify.annotations.NullMarked;
