package org.chr4j.processor.cost;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/** An order of the numbers below n. Each is the worst for some naive search. */
enum Arrival {
  ASCENDING,
  DESCENDING,
  SHUFFLED;

  List<Long> of(long n) {
    List<Long> numbers = new ArrayList<>(LongStream.range(0, n).boxed().toList());
    if (this == DESCENDING) {
      Collections.reverse(numbers);
    } else if (this == SHUFFLED) {
      Collections.shuffle(numbers, new Random(1));
    }
    return numbers;
  }
}
