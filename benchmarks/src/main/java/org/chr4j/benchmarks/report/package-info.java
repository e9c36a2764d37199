/** Figures and their targets, written as Markdown, CSV and SVG. */
@NullMarked
package org.chr4j.benchmarks.report;

import org.jspecify.annotations.NullMarked;
