package org.chr4j.processor.parse;

import java.util.List;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Source;

/**
 * What the annotations of one class say.
 *
 * @param place the class as a whole
 * @param declarations the strings of {@code @Constraint}
 * @param records the constraints that nested records declare
 * @param rules the strings of {@code @Rule} and the contents of rule files, in order
 */
public record HandlerText(
    Place place, List<Source> declarations, List<Declaration> records, List<Source> rules) {}
