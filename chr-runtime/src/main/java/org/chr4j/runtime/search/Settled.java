package org.chr4j.runtime.search;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.chr4j.runtime.image.Catalogue;

/**
 * Stands for a history that a saving plan had no need of: these rules have fired on all their
 * matches among these constraints, which that plan would never have woken.
 *
 * @param ids the constraints
 */
record Settled(Set<Catalogue.Rule> rules, Set<Long> ids) {
  static boolean anyCovers(List<Settled> all, Catalogue.Rule rule, long[] heads) {
    return all.stream()
        .anyMatch(
            one -> one.rules.contains(rule) && Arrays.stream(heads).allMatch(one.ids::contains));
  }
}
