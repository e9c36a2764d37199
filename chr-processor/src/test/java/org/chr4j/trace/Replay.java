package org.chr4j.trace;

import static com.google.common.truth.Truth.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.trace.Snapshot;
import org.chr4j.runtime.trace.Trace;
import org.chr4j.runtime.trace.TraceEvent;

/** Rebuilds a store from events alone, to compare with the real one. */
final class Replay {
  private final Map<Long, String> stored = new HashMap<>();

  /** Checks that the events kept are consistent, and lead to the handler's store. */
  static void assertLeadsToStore(Trace trace, ChrHandler handler) {
    Replay replay = new Replay();
    trace.events().forEach(replay::apply);
    replay.assertIsStoreOf(handler);
  }

  void assertIsStoreOf(ChrHandler handler) {
    assertThat(stored.values().stream().map(Replay::canonical).toList())
        .containsExactlyElementsIn(handler.storedTerms().stream().map(Term::toString).toList());
  }

  private static String canonical(String text) {
    return text.replace(", ", ",").replaceFirst("^not (.*)", "not($1)");
  }

  void apply(TraceEvent event) {
    if (event instanceof TraceEvent.Activation activation) {
      add(activation.constraint());
    } else if (event instanceof TraceEvent.Removal removal) {
      remove(removal.constraint());
    } else if (event instanceof TraceEvent.Firing firing) {
      firing.heads().forEach(head -> assertThat(stored).containsEntry(head.number(), head.text()));
    } else if (event instanceof TraceEvent.Binding binding) {
      binding.changed().forEach(this::change);
    } else if (event instanceof TraceEvent.Undoing undoing) {
      undoing.dropped().forEach(this::remove);
      undoing.restored().forEach(this::add);
      undoing.changed().forEach(this::change);
    }
  }

  private void add(Snapshot constraint) {
    assertThat(stored.put(constraint.number(), constraint.text())).isNull();
  }

  private void remove(Snapshot constraint) {
    assertThat(stored.remove(constraint.number())).isNotNull();
  }

  private void change(Snapshot constraint) {
    assertThat(stored.put(constraint.number(), constraint.text())).isNotNull();
  }
}
