package org.chr4j.benchmarks.classic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.classic.mergesort.MergeSortHandler;
import org.chr4j.benchmarks.harness.Lehmer;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.prolog.Answer;

/** Sorts a shuffle of the numbers below a power of two. */
@RuleFile("merge_sort.chr")
record MergeSort(int size) implements CallWorkload {
  @Override
  public String ruleFile() {
    return "merge_sort.chr";
  }

  @Override
  public List<Call> calls() {
    var random = new Lehmer();
    List<Call> calls = new ArrayList<>();
    for (int number = 0; number < size; number++) {
      calls.add(new Call("chain", 0, number));
      Collections.swap(calls, number, random.next(number + 1));
    }
    return calls;
  }

  @Override
  public IntFunction<Round> setUp() {
    return rounds(
        MergeSortHandler::new, (handler, call) -> handler.chain(call.arg(0), call.arg(1)));
  }

  @Override
  public String check(Answer answer) {
    return answer.digest("next");
  }
}
