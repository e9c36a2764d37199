package org.chr4j.shell.compile;

import java.util.List;

/**
 * What rules that a program wrote need beyond what a rule file can say.
 *
 * @param declarations constraints with Java types, as {@code @Constraint} takes them
 * @param imports the classes that those name
 * @param skippedPasses optimisations to leave out
 */
public record Embedding(
    List<String> declarations, List<Class<?>> imports, List<String> skippedPasses) {
  static final Embedding NONE = new Embedding(List.of(), List.of(), List.of());
}
