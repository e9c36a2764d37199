package org.chr4j.runtime.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import org.chr4j.runtime.term.Term;

/** For generated code: takes Java's lists apart, and builds them. */
public final class JavaLists {
  private JavaLists() {}

  /** Returns the elements in a list whose positions can be reached at once. */
  public static List<?> elements(Iterable<?> items) {
    if (items instanceof List<?> list && items instanceof RandomAccess) {
      return list;
    }
    List<Object> copy = new ArrayList<>();
    items.forEach(copy::add);
    return copy;
  }

  /** Returns the elements of a closed list term. */
  public static List<?> elementsOfTerm(Term list) {
    return Arrays.asList(Lists.elements(list));
  }

  /** Returns a view of a list without its first few elements. */
  public static <T> List<T> drop(List<T> list, int count) {
    return list.subList(count, list.size());
  }

  /** Returns an immutable list of some elements and then those of a tail. */
  public static List<?> prepend(List<?> tail, Object[] elements) {
    List<Object> all = new ArrayList<>(elements.length + tail.size());
    Collections.addAll(all, elements);
    all.addAll(tail);
    return Collections.unmodifiableList(all);
  }

  /** Tells whether a list has an element that equals a value. */
  public static boolean contains(List<?> list, Object value) {
    return list.contains(value);
  }
}
