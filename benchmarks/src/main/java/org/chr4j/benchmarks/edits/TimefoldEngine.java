package org.chr4j.benchmarks.edits;

import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.impl.score.stream.bavet.BavetConstraintSession;
import java.util.List;

/** Constraint streams whose score, calculated after each edit, is the weight. */
final class TimefoldEngine implements Engine {
  /** A fact that changes in place, which costs Timefold less than a retraction and an insertion. */
  interface Mutable {
    void become(Record fact);
  }

  /** Constraints, with the objects that they take for facts. */
  interface Model extends ConstraintProvider {
    /** Returns a {@link Mutable} for a fact that may be replaced. */
    default Object represent(Record fact) {
      return fact;
    }
  }

  private final Model model;
  private final BavetConstraintSession<SimpleLongScore> session;
  private final Object[] objects;
  private long weight;

  TimefoldEngine(Model model, int slots) {
    this.model = model;
    this.session = Timefold.newSession(model);
    this.objects = new Object[slots];
  }

  @Override
  public void load(List<Record> facts) {
    for (int slot = 0; slot < facts.size(); slot++) {
      insert(slot, facts.get(slot));
    }
    weight = session.calculateScore().score();
  }

  @Override
  public void apply(Edit edit) {
    Record after = edit.after();
    if (after == null) {
      session.retract(objects[edit.slot()]);
    } else if (edit.before() == null) {
      insert(edit.slot(), after);
    } else {
      ((Mutable) objects[edit.slot()]).become(after);
      session.update(objects[edit.slot()]);
    }
    weight = session.calculateScore().score();
  }

  @Override
  public long weight() {
    return weight;
  }

  private void insert(int slot, Record fact) {
    objects[slot] = model.represent(fact);
    session.insert(objects[slot]);
  }
}
