package org.chr4j.runtime.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Past;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.image.Catalogue;
import org.chr4j.runtime.image.Fit;
import org.chr4j.runtime.image.Misfit;
import org.chr4j.runtime.image.Schema;
import org.chr4j.runtime.image.StateReader;
import org.chr4j.runtime.prolog.Library;
import org.chr4j.runtime.store.History;
import org.chr4j.runtime.store.HistoryNode;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.TrackedNode;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.view.Instances;
import org.chr4j.runtime.view.ViewedNode;
import org.jspecify.annotations.Nullable;

/** Reads what {@link PlainImage} wrote, under a mark. */
final class PlainLoader {
  private final PlainEngine engine;
  private final Fit fit;
  private final StateReader in;
  private final @Nullable Upgrade upgrade;

  /** The saved ids of the constraints that a history can refer to, and what each is now. */
  private final Ids savedIds = new Ids(16);

  private final List<Node> nodes = new ArrayList<>();
  private final Set<Long> unwoken = new HashSet<>();
  private boolean wakesMore;
  private long savedId;
  private boolean couldWake;

  PlainLoader(PlainEngine engine, Fit fit, StateReader in) {
    this.engine = engine;
    this.fit = fit;
    this.in = in;
    this.upgrade = fit.runsNewRules ? new Upgrade(engine, fit) : null;
  }

  /** Returns the firings that count without a record, and that this plan could come to repeat. */
  List<Settled> load(long clock) {
    BiConsumer<ConstraintStore<?>, List<Term>> sink = this::store;
    in.readEach(
        () -> {
          int kind = in.readInt();
          couldWake = kind % 2 == 1;
          savedId += in.readNumber();
          if (savedId > clock) {
            throw new Misfit("the stream has a constraint that is younger than itself");
          }
          fit.readConstraint(kind / 2, in, sink);
        });
    engine.trail.advanceTo(clock);
    for (int rule; (rule = in.readInt()) >= 0; ) {
      readFiring(fit.rules.get(rule));
    }
    List<Settled> settled = in.readAll(this::readSettled);
    if (wakesMore || upgrade != null) {
      settled.add(new Settled(present(fit.rules.stream().filter(Fit.Rule::settled)), unwoken));
    }
    List<Runnable> later = new ArrayList<>();
    for (int rule; (rule = in.readInt()) >= 0; ) {
      readInstance(fit.rules.get(rule), later);
    }
    in.readEach(this::readClauses);
    in.finish();
    fit.catalogue.setPast(program -> Past.EVERYTHING);
    later.forEach(Runnable::run);
    if (upgrade != null) {
      // That records all the matches that hold.
      upgrade.run(settled);
      return List.of();
    }
    settled.removeIf(one -> one.rules().isEmpty() || one.ids().isEmpty());
    return settled;
  }

  private void store(ConstraintStore<?> kind, List<Term> arguments) {
    CallStore<?> store = (CallStore<?>) kind;
    engine.trail.advanceTo(savedId - 1);
    if (!store.restore(arguments)) {
      if (upgrade == null) {
        throw new Misfit(
            "a saved "
                + store.name()
                + "/"
                + store.arity()
                + " cannot stay, as the rules now always remove one; restore withNewRulesRun(true)");
      }
      upgrade.tellLater(store.call(arguments));
      return;
    }
    Node node = store.newest();
    if (node != null
        && savedId > savedIds.last()
        && (node instanceof HistoryNode || !fit.isExact)) {
      savedIds.add(savedId);
      nodes.add(node);
    }
    if (!couldWake && !fit.isExact) {
      unwoken.add(engine.trail.now());
      wakesMore |= node instanceof TrackedNode tracked && tracked.wakes;
    }
  }

  /** Returns the present node for each saved head, or null for one that has none. */
  private List<@Nullable Node> readHeads(Fit.Rule rule) {
    List<@Nullable Node> heads = new ArrayList<>();
    for (int i = 0; i < rule.heads(); i++) {
      heads.add(nodeOf(in.readNumber()));
    }
    return heads;
  }

  private @Nullable Node nodeOf(long id) {
    int index = savedIds.indexOf(id);
    return index < 0 ? null : nodes.get(index);
  }

  private void readFiring(Fit.Rule saved) {
    List<@Nullable Node> heads = readHeads(saved);
    int[] positions = in.readAll(in::readInt).stream().mapToInt(Integer::intValue).toArray();
    Catalogue.Rule rule = saved.present();
    if (rule == null || heads.contains(null)) {
      return;
    } else if (upgrade != null) {
      upgrade.noteFired(
          rule, heads.stream().mapToLong(head -> Objects.requireNonNull(head).id).toArray());
    }
    if (rule.memory() == Schema.Memory.NONE
        || !heads.stream().allMatch(HistoryNode.class::isInstance)) {
      return;
    } else if (rule.memory() == Schema.Memory.ALL) {
      History.addIfNew(rule.index(), positions, heads.toArray(new HistoryNode[0]));
    } else {
      History.admitSaved(rule.index(), heads.toArray(new HistoryNode[0]));
    }
  }

  private Settled readSettled() {
    Set<Catalogue.Rule> rules = present(in.readAll(() -> fit.rules.get(in.readInt())).stream());
    Set<Long> ids = new HashSet<>();
    in.readEach(
        () -> {
          Node node = nodeOf(in.readNumber());
          if (node != null) {
            ids.add(node.id);
          }
        });
    return new Settled(rules, ids);
  }

  private static Set<Catalogue.Rule> present(Stream<Fit.Rule> saved) {
    return saved.map(Fit.Rule::present).filter(Objects::nonNull).collect(Collectors.toSet());
  }

  private void readInstance(Fit.Rule saved, List<Runnable> later) {
    List<@Nullable Node> heads = readHeads(saved);
    Instances instances = saved.present() == null ? null : saved.present().instances();
    if (instances != null && heads.stream().allMatch(ViewedNode.class::isInstance)) {
      later.add(() -> instances.prime(heads.toArray(new ViewedNode[0])));
    }
  }

  private void readClauses() {
    Program program = fit.catalogue.programs.get(in.readText());
    List<Term> state = in.readAll(in::readTerm);
    List<Term> waiting = in.readAll(in::readTerm);
    if (program != null && !(state.isEmpty() && waiting.isEmpty())) {
      Interpreter interpreter = engine.interpreter(program, null);
      interpreter.machine.resume(state);
      for (Term goal : waiting) {
        if (!(Builtins.hasFunctor(goal, "dif", 2) || Builtins.hasFunctor(goal, "$listen", 4))
            || !interpreter.call(Compound.trusted(":", Atom.of(Library.MODULE), goal), 0)) {
          throw new Misfit("the stream has a goal that cannot wait: " + goal);
        }
      }
    }
  }
}
