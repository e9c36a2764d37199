package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chr4j.runtime.engine.Past;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.image.Catalogue;
import org.chr4j.runtime.image.Fit;
import org.chr4j.runtime.image.Misfit;
import org.chr4j.runtime.image.StateReader;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.runtime.view.Instance;
import org.chr4j.runtime.view.ViewedNode;

/** Builds a saved derivation, and runs no rule's body. */
final class DerivationReader {
  private final AdaptiveEngine engine;
  private final Fit fit;
  private final StateReader in;

  /** Premises come before the firings that they need, so this is their maker until then. */
  private final Firing outside;

  private final List<Premise> premises = new ArrayList<>();
  private final List<RuleId> rules = new ArrayList<>();
  private final List<Sources> sources = new ArrayList<>();
  private int adopted;

  DerivationReader(AdaptiveEngine engine, Fit fit, StateReader in) {
    this.engine = engine;
    this.fit = fit;
    this.in = in;
    this.outside = engine.derivation.assumptions.permanent;
  }

  /** Reads a fact, which a migration may turn into none or several. */
  void readFact(int kind, Consumer<Fact> sink) {
    Consumer<Fact> noting = sink.andThen(premises::add);
    switch (kind) {
      case AdaptiveImage.EQUATION ->
          noting.accept(new Equation(outside, in.readTerm(), in.readTerm()));
      case AdaptiveImage.GOAL ->
          noting.accept(new GoalFact(outside, fit.catalogue.root, in.readTerm()));
      default ->
          fit.readConstraint(
              kind,
              in,
              (store, arguments) -> noting.accept(((FactStore<?>) store).fact(outside, arguments)));
    }
  }

  void read(long clock) {
    DerivationGraph derivation = engine.derivation;
    derivation.serial = in.readNumber();
    adopted = premises.size();
    in.readEach(this::readPremise);
    in.readEach(
        () -> {
          Fact fact = fact();
          engine.trail.advanceTo(Math.min(clock, in.readNumber()) - 1);
          store(fact);
        });
    engine.trail.advanceTo(clock);
    fit.catalogue.setPast(program -> Past.EVERYTHING);
    List<Instance> instances = in.readAll(this::readInstance);
    instances.forEach(instance -> instance.firings = null);
    List<Firing> firings = in.readAll(() -> readFiring(instances));
    premises.forEach(this::readNotes);
    in.readEach(() -> derivation.agenda.add(fact(), in.readInt()));
    if (in.readFlag()) {
      derivation.failure =
          new DerivationGraph.Failure(
              firings.get(in.readInt()),
              in.readNumber(),
              in.readNumber(),
              in.readAll(this::fact),
              null);
    }
    int lowest = in.readInt();
    Map<Integer, List<RuleId>> walks = new HashMap<>();
    in.readEach(() -> walks.put(in.readInt(), in.readAll(this::readRule)));
    in.finish();
    engine.lowestMadeUpIndex = lowest;
    engine.byPosition.clear();
    engine.byPosition.putAll(walks);
  }

  private void readPremise() {
    int kind = in.readInt();
    if (kind == AdaptiveImage.BINDING) {
      Binding binding = new Binding(outside, (Cell) in.readTerm());
      Term value = in.readTerm();
      if (binding.cell.isBound() || value.deref() == binding.cell) {
        throw new Misfit("the stream binds a variable twice, or to itself");
      }
      binding.cell.assign(value, binding);
      premises.add(binding);
    } else {
      readFact(kind, fact -> {});
    }
  }

  private static void store(Fact fact) {
    ((FactStore<?>) Objects.requireNonNull(fact.store())).put(fact);
  }

  /** A head that has been consumed is there while the instance reads, which cannot see it. */
  private Instance readInstance() {
    Catalogue.Rule rule = Objects.requireNonNull(fit.rules.get(in.readInt()).present());
    List<Fact> heads = Stream.generate(this::fact).limit(rule.heads()).toList();
    List<Fact> consumed = heads.stream().filter(head -> !head.isStored()).toList();
    consumed.forEach(DerivationReader::store);
    Instance instance =
        Objects.requireNonNull(rule.instances())
            .prime(heads.stream().map(head -> head.node).toArray(ViewedNode[]::new));
    // It would stop listening when it loses its heads, as its firings are still to be read.
    instance.firings = this;
    consumed.forEach(
        head -> Objects.requireNonNull(head.store()).evict(Objects.requireNonNull(head.node)));
    return instance;
  }

  private Firing readFiring(List<Instance> instances) {
    RuleId rule = readRule();
    long serial = in.readNumber();
    int instance = in.readInt();
    Firing firing =
        instance < 0
            ? new Firing(rule, serial)
            : new ReadingFiring(rule, serial, instances.get(instance));
    firing.kind = Firing.Kind.values()[in.readInt()];
    firing.stratum = (short) in.readInt();
    int heads = in.readInt();
    for (int i = 0, count = in.readInt(); i < count; i++) {
      Premise premise = premises.get(in.readInt());
      if (in.readFlag()) {
        firing.consume((Fact) premise);
      } else if (i < heads) {
        firing.keep((Fact) premise);
      } else {
        firing.use(premise);
      }
    }
    in.readEach(
        () -> {
          Premise made = premises.get(adopted++);
          made.maker = firing;
          firing.adopt(made);
        });
    List<Var> watched = in.readAll(() -> (Var) in.readTerm());
    if (firing instanceof ReadingFiring reading) {
      engine.derivation.strata.watch(reading, watched);
    }
    return firing;
  }

  private RuleId readRule() {
    int known = in.readInt();
    if (known >= 0) {
      return rules.get(known);
    }
    RuleId rule = new RuleId(in.readInt(), in.readText());
    rules.add(rule.equals(RuleId.GOAL) ? RuleId.GOAL : rule);
    return rules.get(rules.size() - 1);
  }

  private void readNotes(Premise premise) {
    List<Fact> pairs = in.readAll(this::fact);
    boolean transferable = !pairs.isEmpty() && in.readFlag();
    for (int i = 0; i < pairs.size(); i += 2) {
      Absorbed.note(premise, pairs.get(i), pairs.get(i + 1), false, transferable);
    }
    if (premise instanceof Fact fact) {
      fact.age = in.readNumber();
      int counts = in.readInt();
      fact.absorbedResults = (short) (counts / 2);
      fact.revived = counts % 2 == 1;
      int list = in.readInt();
      if (list == sources.size()) {
        sources.add(new Sources());
        sources.get(list).restore(in.readAll(this::fact));
      }
      fact.sources = list < 0 ? null : sources.get(list);
    }
  }

  private Fact fact() {
    return (Fact) premises.get(in.readInt());
  }
}
