/** From the text of annotations and rule files to declarations and rules, with names unresolved. */
@NullMarked
package org.chr4j.processor.parse;

import org.jspecify.annotations.NullMarked;
