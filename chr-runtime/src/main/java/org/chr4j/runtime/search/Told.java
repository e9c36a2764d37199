package org.chr4j.runtime.search;

import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.term.Term;

/** A constraint told from outside its own rules, after which the handlers above it hear of it. */
final class Told extends Task {
  final Call call;

  Told(Call call) {
    this.call = call;
  }

  Term toTerm() {
    return call.toTerm();
  }

  @Override
  public boolean run(Engine engine) {
    if (call.store().program().engine() != engine) {
      throw new IllegalArgumentException("the goal " + toTerm() + " was made by another handler");
    }
    long since = engine.trail.now();
    return ((PlainEngine) engine).thenAnnounce(call.run(engine), since, null);
  }
}
