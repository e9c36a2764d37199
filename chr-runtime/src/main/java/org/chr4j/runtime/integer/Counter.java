package org.chr4j.runtime.integer;

/**
 * An inequality whose slack follows the bounds, so that it runs only if it may conclude something.
 */
abstract class Counter extends Inequality {
  long slack;

  /** The most by which one term can exceed its least value. */
  private final long widest;

  Counter(Inferences inferences, int condition, Form form) {
    super(inferences, condition, form);
    long span = 0;
    for (int i = 0; i < terms.length; i++) {
      span = i < bounded ? Math.max(span, span(i)) : span;
      Domains.watchers(domains.counters, terms[i]).add(this, factors[i]);
    }
    widest = span;
    slack = measureSlack();
  }

  /** Returns how much a term can vary, by what holds for good. */
  final long span(int i) {
    return factors[i] * (-domains.topLow[terms[i] ^ 1] - domains.topLow[terms[i]]);
  }

  final void consume(long room) {
    slack -= room;
    if (slack < widest && (slack < 0 ? !isOff() : isEnforced())) {
      schedule();
    }
  }

  @Override
  final void notice(long tag) {
    consume(0);
  }

  /** Stops enforcing it, for good. */
  final void retire() {
    for (int term : terms) {
      Domains.watchers(domains.counters, term).remove(this);
    }
    Domains.watchers(domains.meanings.watchers, condition).remove(this);
  }
}
