package org.chr4j.benchmarks.edits;

import org.chr4j.benchmarks.edits.Outages.Link;
import org.chr4j.benchmarks.edits.Outages.Node;
import org.chr4j.benchmarks.edits.Outages.Source;
import org.chr4j.benchmarks.edits.outages.OutagesAdaptiveHandler;

/** Edits the handler of {@link Outages}. */
final class OutagesEngine extends HandlerEngine {
  private final OutagesAdaptiveHandler handler = new OutagesAdaptiveHandler();

  OutagesEngine() {
    handler.onCutOffAdded(this::added);
    handler.onCutOffRemoved(this::removed);
  }

  @Override
  void batch(Runnable edits) {
    handler.batch(edits);
  }

  @Override
  void insert(Record fact) {
    if (fact instanceof Link link) {
      handler.insertLink(link);
    } else if (fact instanceof Node node) {
      handler.insertNode(node);
    } else {
      handler.insertSource((Source) fact);
    }
  }

  @Override
  boolean remove(Record fact) {
    return handler.removeLink((Link) fact);
  }

  @Override
  boolean replace(Record before, Record after) {
    return handler.replaceLink((Link) before, (Link) after);
  }
}
