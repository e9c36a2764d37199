package org.chr4j.benchmarks.classic;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A constraint on integers, to be told. */
public record Call(String name, int... args) {
  int arg(int index) {
    return args[index];
  }

  String asGoal() {
    return args.length == 0
        ? name
        : Arrays.stream(args)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
