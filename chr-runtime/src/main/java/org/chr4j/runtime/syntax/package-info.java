/**
 * Reads and prints terms in Prolog's operator syntax, extended with Java's member access.
 *
 * <p>{@link org.chr4j.runtime.syntax.SourceText} turns a file's bytes into text, {@link
 * org.chr4j.runtime.syntax.TermReader} turns text into {@link org.chr4j.runtime.syntax.Syntax}
 * trees or terms, and {@link org.chr4j.runtime.syntax.TermPrinter} goes the other way.
 */
@NullMarked
package org.chr4j.runtime.syntax;

import org.jspecify.annotations.NullMarked;
