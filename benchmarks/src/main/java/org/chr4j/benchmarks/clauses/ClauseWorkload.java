package org.chr4j.benchmarks.clauses;

import java.util.List;
import org.chr4j.benchmarks.classic.Call;
import org.chr4j.benchmarks.classic.CallWorkload;
import org.chr4j.benchmarks.prolog.Answer;

/** A program that {@code run/1} starts, and that leaves one number in {@code answer/1}. */
interface ClauseWorkload extends CallWorkload {
  int size();

  @Override
  default List<Call> calls() {
    return List.of(new Call("run", size()));
  }

  @Override
  default String check(Answer answer) {
    return Long.toString(answer.sum("answer", 0));
  }
}
