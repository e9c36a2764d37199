package org.chr4j.processor;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.optimise.Pipeline;

/**
 * The options of the processor.
 *
 * @param skipped the passes that are switched off
 * @param explain the pass after which to print the plans, "true" for the finished ones, or "false"
 */
record Settings(Set<String> skipped, String explain) {
  private static final String OPTIMIZE = "chr.optimize";
  private static final String EXPLAIN = "chr.explain";
  private static final String SKIP = "chr.skip";

  static final Set<String> OPTIONS = Set.of(OPTIMIZE, EXPLAIN, SKIP);

  /** Reads the options, and reports a bad one at the given place. */
  static Settings of(Map<String, String> options, Place place) {
    List<String> truths = List.of("true", "false");
    Set<String> passes = Pipeline.names();
    String optimize = checked(OPTIMIZE, valueOf(options, OPTIMIZE, "true"), truths, place);
    Set<String> skipped = new HashSet<>(optimize.equals("true") ? Set.of() : passes);
    for (String name : valueOf(options, SKIP, "").split(",")) {
      if (!name.isEmpty()) {
        skipped.add(checked(SKIP, name, List.copyOf(passes), place));
      }
    }
    List<String> stages = Stream.concat(truths.stream(), passes.stream()).toList();
    return new Settings(
        skipped, checked(EXPLAIN, valueOf(options, EXPLAIN, "false"), stages, place));
  }

  /** An option without a value is on. */
  private static String valueOf(Map<String, String> options, String name, String otherwise) {
    return Objects.requireNonNullElse(options.getOrDefault(name, otherwise), "true");
  }

  private static String checked(String option, String value, List<String> allowed, Place place) {
    if (!allowed.contains(value)) {
      String others = String.join(", ", allowed.subList(0, allowed.size() - 1));
      throw Message.BAD_HANDLER_OPTION
          .at(
              place,
              "-A"
                  + option
                  + " takes "
                  + others
                  + " or "
                  + allowed.get(allowed.size() - 1)
                  + ", not "
                  + value)
          .reject();
    }
    return value;
  }
}
