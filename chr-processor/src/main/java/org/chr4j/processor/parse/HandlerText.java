package org.chr4j.processor.parse;

import java.util.List;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Source;
import org.jspecify.annotations.Nullable;

/**
 * What the annotations of one class say.
 *
 * @param declarations the strings of {@code @Constraint}
 * @param records the constraints that nested records declare
 * @param rules the strings of {@code @Rule} and the contents of rule files, in order
 */
public record HandlerText(
    List<Source> declarations,
    List<Declaration> records,
    List<Source> rules,
    List<Source> queries,
    Loader loader) {
  /** Finds the files that rule files include or load. */
  public interface Loader {
    /** Returns the file that is named at a place, or null if there is none. */
    @Nullable Source find(Place from, String name);
  }

  /** For a class without queries, whose files load no others. */
  public HandlerText(List<Source> declarations, List<Declaration> records, List<Source> rules) {
    this(declarations, records, rules, List.of(), (from, name) -> null);
  }
}
