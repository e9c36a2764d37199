package org.chr4j.processor.cost;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.random.Batch;

/** Some rules, and ways of using them whose work should grow little faster than their input. */
record Case(
    String name,
    Set<Mode> modes,
    String constraints,
    String rules,
    Map<String, Consumer<Run>> drivers) {
  static final Set<Mode> PLAIN = Set.of(Mode.PLAIN);
  static final Set<Mode> ADAPTIVE = Set.of(Mode.ADAPTIVE);
  static final Set<Mode> NOT_SAT = EnumSet.of(Mode.PLAIN, Mode.ADAPTIVE);
  static final Set<Mode> ALL_MODES = EnumSet.allOf(Mode.class);

  /** A line among the rules that is a query. */
  private static final String QUERY = ".* :- .*";

  static List<Case> all() {
    List<Case> all = new ArrayList<>();
    Stream.of(
            RangeCases.ALL,
            KeyCases.ALL,
            AbsenceCases.ALL,
            EngineCases.ALL,
            ValueCases.ALL,
            AggregateCases.ALL)
        .forEach(all::addAll);
    return all;
  }

  Case(String name, Set<Mode> modes, String constraints, String rules) {
    this(name, modes, constraints, rules, new LinkedHashMap<>());
  }

  Case driver(String title, Consumer<Run> driver) {
    drivers.put(title, driver);
    return this;
  }

  /** Adds a driver once for each order of arrival. */
  Case inEachOrder(Consumer<Run> driver) {
    for (Arrival arrival : Arrival.values()) {
      driver(arrival.name(), run -> driver.accept(run.arriving(arrival)));
    }
    return this;
  }

  String annotations() {
    return modes.stream()
            .map(mode -> "Mode." + mode)
            .collect(Collectors.joining(", ", "@Handler(modes = {", "})\n"))
        + Batch.annotations(List.of(constraints), rules.replaceAll(QUERY, ""))
        + Pattern.compile(QUERY)
            .matcher(rules)
            .results()
            .map(query -> "@Query(\"" + query.group() + "\")\n")
            .collect(Collectors.joining());
  }
}
