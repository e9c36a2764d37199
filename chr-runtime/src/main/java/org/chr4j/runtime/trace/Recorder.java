package org.chr4j.runtime.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Observer;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.runtime.view.Reader;
import org.jspecify.annotations.Nullable;

/** For generated code: turns what an engine reports into a {@link Trace}. */
public final class Recorder implements Observer {
  final Program program;
  final List<RuleOutline> rules;
  final Journal journal = new Journal();
  final Mirror mirror;

  private final GuardProbe probe;
  private final Causes causes;
  private final Map<Integer, Patterns> heads = new HashMap<>();
  private final long[] tries;
  private final long[] firings;
  private long fired;
  private String lastRule = "";

  /** What shows that an undoing undid something even if it leaves the store as it was. */
  private boolean justFailed;

  private @Nullable Var lastBound;

  /** Set in SAT mode from a binding until the constraints that it woke have run. */
  private boolean merging;

  /** Set while a guard runs for a question, which is no part of the run. */
  private boolean probing;

  /** Records a program whose stores are declared; the rules are in the order of their indexes. */
  public Recorder(Program program, List<RuleOutline> rules, GuardProbe probe) {
    this.program = program;
    this.rules = List.copyOf(rules);
    this.probe = probe;
    this.mirror = new Mirror(program, journal);
    this.causes = new Causes(program.engine().revisitsOrigins());
    this.tries = new long[rules.size()];
    this.firings = new long[rules.size()];
  }

  /** Returns the users' view of what has been recorded. */
  public Trace trace() {
    return new Trace(this);
  }

  @Override
  public void activated(ConstraintStore<?> store, Node node) {
    long teller = causes.takeTeller(node);
    if (isDeaf() || store.program() != program) {
      return;
    }
    noteMerges();
    merging = false;
    Tracked tracked = mirror.sameOrigin(node);
    if (tracked != null && causes.isRevived(tracked)) {
      mirror.bringBack(tracked, node);
    } else {
      tracked = mirror.add(store, node, constraint -> causes.derive(constraint, teller));
    }
    journal.add(new TraceEvent.Activation(tracked.latest, teller));
  }

  @Override
  public void woken(Node node) {
    noteMerges();
    Tracked tracked = isDeaf() ? null : mirror.of(node);
    if (tracked != null) {
      journal.add(new TraceEvent.Waking(tracked.latest));
    }
  }

  @Override
  public void tried(RuleId rule) {
    if (!probing) {
      tries[rule.index()]++;
    }
  }

  @Override
  public long fired(RuleId rule, Node... nodes) {
    return fired(rule, null, nodes);
  }

  /** Does the same for a rule that may have read aggregates and absences. */
  public long fired(RuleId rule, @Nullable Reader reader, Node... nodes) {
    if (probing) {
      return 0;
    }
    firings[rule.index()]++;
    fired++;
    lastRule = rule.name();
    if (!journal.isIdle()) {
      recordFiring(rule, reader, nodes);
    }
    return fired;
  }

  private void recordFiring(RuleId rule, @Nullable Reader reader, Node[] nodes) {
    Patterns patterns = headsOf(rule.index());
    List<Snapshot> matched = new ArrayList<>();
    List<Derivation> premises = new ArrayList<>();
    for (Node node : nodes) {
      Tracked head = Objects.requireNonNull(mirror.of(node), "a head was never activated");
      patterns.match(matched.size(), head.latest.term());
      matched.add(head.latest);
      premises.add(head.derivation.seenAs(head.latest, ""));
    }
    int kept = rules.get(rule.index()).keptHeads();
    TraceEvent.Firing firing =
        new TraceEvent.Firing(
            fired,
            rule.name(),
            rule.index(),
            List.copyOf(matched.subList(0, kept)),
            List.copyOf(matched.subList(kept, nodes.length)),
            patterns.values(program.operators()));
    patterns.release(0);
    if (!journal.isFull()) {
      causes.fired(firing, premises, observations(rule, reader));
    }
    journal.add(firing);
  }

  /** A rule without a reader has looked for its absences in the store. */
  private List<Observation> observations(RuleId rule, @Nullable Reader reader) {
    return reader != null
        ? Observation.of(reader.findings(), this)
        : rules.get(rule.index()).conditions().stream()
            .filter(Observation::isAbsence)
            .map(Observation::holding)
            .toList();
  }

  @Override
  public void removed(Node node) {
    Tracked tracked = isDeaf() ? null : mirror.of(node);
    if (tracked != null) {
      mirror.remove(tracked, "since removed by " + lastRule);
      causes.removed(tracked);
      journal.add(new TraceEvent.Removal(tracked.latest));
    }
  }

  @Override
  public void told(long firing, @Nullable Object origin) {
    causes.told(firing, origin);
  }

  @Override
  public void bound(Var variable) {
    if (!isDeaf()) {
      noteMerges();
      merging = program.engine().revisitsOrigins();
      lastBound = variable;
      Term value = Terms.resolve(variable);
      String text = variable.name() + " = " + TermText.of(value, program.operators());
      journal.add(new TraceEvent.Binding(variable, value, text, mirror.afterBinding(variable)));
    }
  }

  @Override
  public void failed(RuleId rule) {
    if (!isDeaf()) {
      noteMerges();
      justFailed = true;
      journal.add(new TraceEvent.Failure(rule.name()));
    }
  }

  @Override
  public void undone() {
    causes.undone();
    merging = false;
    if (isDeaf()) {
      return;
    }
    TraceEvent.Undoing undoing = mirror.reconcile(causes.originsLast());
    boolean unbound = lastBound != null && !lastBound.isBound();
    if (!undoing.isEmpty() || justFailed || unbound) {
      journal.add(undoing);
    }
    justFailed = false;
    lastBound = null;
  }

  /** When an equation makes two stored atoms equal, the SAT engine drops one without a word. */
  void noteMerges() {
    if (merging && !isDeaf()) {
      for (Tracked twin : mirror.missing()) {
        mirror.remove(twin, "since merged with an equal constraint");
        journal.add(new TraceEvent.Removal(twin.latest));
      }
    }
  }

  /** Brings the mirror up to date, as it is not kept up while nobody would see the events. */
  void catchUp() {
    if (journal.isIdle()) {
      mirror.reconcile(causes.originsLast());
    }
  }

  void clear() {
    noteMerges();
    catchUp();
    causes.forgetFirings();
    journal.restart(mirror.restart());
    Arrays.fill(tries, 0);
    Arrays.fill(firings, 0);
    justFailed = false;
    lastBound = null;
  }

  RuleCount count(int rule) {
    return new RuleCount(rules.get(rule).name(), tries[rule], firings[rule]);
  }

  Patterns headsOf(int rule) {
    return heads.computeIfAbsent(
        rule, index -> new Patterns(rules.get(index).heads(), Operators.standard()));
  }

  int probe(int rule, Node[] nodes, Reader reader) {
    probing = true;
    try {
      return program.engine().tentatively(() -> probe.firstFailing(rule, nodes, reader));
    } finally {
      probing = false;
    }
  }

  private boolean isDeaf() {
    return probing || journal.isIdle();
  }
}
