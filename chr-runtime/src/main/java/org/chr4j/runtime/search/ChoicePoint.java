package org.chr4j.runtime.search;

import java.util.Objects;
import org.chr4j.runtime.engine.Continuation;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.store.Mark;
import org.jspecify.annotations.Nullable;

/** A choice, and once it is open, what it takes to come back for its next alternative. */
final class ChoicePoint {
  final Task choice;
  final int alternatives;
  final boolean conditional;
  int next = 1;
  @Nullable Continuation rest;
  @Nullable ChoicePoint older;
  private @Nullable Mark mark;

  ChoicePoint(Task choice, int alternatives, boolean conditional) {
    this.choice = choice;
    this.alternatives = alternatives;
    this.conditional = conditional;
  }

  ChoicePoint open(@Nullable Continuation pending, @Nullable ChoicePoint before, Mark state) {
    rest = pending;
    older = before;
    mark = state;
    return this;
  }

  Mark mark() {
    return Objects.requireNonNull(mark);
  }
}
