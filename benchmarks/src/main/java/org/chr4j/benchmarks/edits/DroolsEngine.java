package org.chr4j.benchmarks.edits;

import java.util.List;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/** A Drools session that fires after each edit. A listener keeps the weight. */
final class DroolsEngine extends DefaultRuleRuntimeEventListener implements Engine {
  private final KieSession session;
  private final FactHandle[] handles;
  private long weight;

  DroolsEngine(KieSession session, int slots) {
    this.session = session;
    this.handles = new FactHandle[slots];
  }

  @Override
  public void load(List<Record> facts) {
    session.addEventListener(this);
    for (int slot = 0; slot < facts.size(); slot++) {
      handles[slot] = session.insert(facts.get(slot));
    }
    session.fireAllRules();
  }

  @Override
  public void apply(Edit edit) {
    if (edit.before() == null) {
      handles[edit.slot()] = session.insert(edit.after());
    } else if (edit.after() == null) {
      session.delete(handles[edit.slot()]);
    } else {
      session.update(handles[edit.slot()], edit.after());
    }
    session.fireAllRules();
  }

  @Override
  public long weight() {
    return weight;
  }

  @Override
  public void objectInserted(ObjectInsertedEvent event) {
    if (event.getObject() instanceof Verdict verdict) {
      weight += verdict.weight();
    }
  }

  @Override
  public void objectDeleted(ObjectDeletedEvent event) {
    if (event.getOldObject() instanceof Verdict verdict) {
      weight -= verdict.weight();
    }
  }
}
