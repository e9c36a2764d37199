package org.chr4j.processor.random.values;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A kind of constraint. Before the given arguments it has an id, which no two facts share. */
record Relation(String name, List<Type> types, boolean isRecord) {
  String declaration() {
    String components =
        IntStream.range(0, types.size())
            .mapToObj(i -> ", " + types.get(i).declared + " p" + i)
            .collect(Collectors.joining("", "(long id", ")"));
    return isRecord
        ? "@Constraint public record " + name.toUpperCase(Locale.ROOT) + components + " {}"
        : "@Constraint(\"" + name + components + "\")";
  }
}
