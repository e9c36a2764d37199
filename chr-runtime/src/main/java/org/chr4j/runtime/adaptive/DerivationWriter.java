package org.chr4j.runtime.adaptive;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.image.Catalogue;
import org.chr4j.runtime.image.StateWriter;
import org.chr4j.runtime.image.StoredNodes;
import org.chr4j.runtime.store.Store;
import org.chr4j.runtime.term.Var;
import org.chr4j.runtime.view.Instance;
import org.chr4j.runtime.view.ViewedNode;
import org.jspecify.annotations.Nullable;

/** Writes a derivation, in the order in which {@link DerivationReader} can build it. */
final class DerivationWriter {
  private final AdaptiveEngine engine;
  private final Catalogue catalogue;
  private final Census census;
  private final StateWriter out;
  private final Map<Store<?>, Integer> kinds = new HashMap<>();
  private final Map<RuleId, Integer> rules = new HashMap<>();
  private final Map<Instance, Integer> instances = new HashMap<>();
  private final Map<Sources, Integer> sources = new HashMap<>();

  DerivationWriter(AdaptiveEngine engine, Catalogue catalogue, Census census, StateWriter out) {
    this.engine = engine;
    this.catalogue = catalogue;
    this.census = census;
    this.out = out;
    catalogue.kinds.forEach(kind -> kinds.put(kind.store(), kinds.size()));
  }

  void writeContent(Premise premise) {
    if (premise instanceof Binding binding) {
      out.writeNumber(AdaptiveImage.BINDING);
      out.writeTerm(binding.cell);
      out.writeTerm(Objects.requireNonNull(binding.cell.binding()));
    } else if (premise instanceof GoalFact goal) {
      out.writeNumber(AdaptiveImage.GOAL);
      out.writeTerm(goal.toTerm());
    } else {
      Fact fact = (Fact) premise;
      out.writeNumber(kinds.getOrDefault(fact.store(), AdaptiveImage.EQUATION));
      out.writeArguments(fact.toExactTerm());
    }
  }

  void write(StoredNodes stored) {
    DerivationGraph derivation = engine.derivation;
    out.writeNumber(derivation.serial);
    out.writeAll(census.made, this::writeContent);
    Set<Instance> readers = new LinkedHashSet<>();
    out.writeNumber(stored.size());
    stored.forEach(
        (node, kind) -> {
          refer(Fact.of(node));
          out.writeNumber(node.id);
          if (node instanceof ViewedNode viewed) {
            readers.addAll(Instance.ledBy(viewed));
          }
        });
    for (Firing firing : census.firings) {
      if (firing instanceof ReadingFiring reading) {
        readers.add(reading.instance);
      }
    }
    out.writeAll(
        readers.stream().sorted(Comparator.comparingInt(Instance::stratum)).toList(),
        this::writeInstance);
    Map<Firing, List<Var>> watched = derivation.strata.watched();
    out.writeAll(
        census.firings, firing -> writeFiring(firing, watched.getOrDefault(firing, List.of())));
    census.told.forEach(this::writeNotes);
    census.made.forEach(this::writeNotes);
    out.writeAll(
        derivation.agenda.facts(),
        fact -> {
          refer(fact);
          out.writeNumber(fact.queuedFor);
        });
    writeFailure(derivation.failure);
    out.writeNumber(engine.lowestMadeUpIndex);
    out.writeAll(
        new TreeMap<>(engine.byPosition).entrySet(),
        walk -> {
          out.writeNumber(walk.getKey());
          out.writeAll(walk.getValue(), this::writeRule);
        });
  }

  private void writeInstance(Instance instance) {
    instances.put(instance, instances.size());
    out.writeNumber(catalogue.numberOf(instance));
    for (int i = 0; i < instance.width(); i++) {
      refer(Fact.of(instance.node(i)));
    }
  }

  private void writeFiring(Firing firing, List<Var> watched) {
    writeRule(firing.rule);
    out.writeNumber(firing.serial);
    out.writeNumber(
        firing instanceof ReadingFiring reading
            ? Objects.requireNonNull(instances.get(reading.instance))
            : -1);
    out.writeNumber(firing.kind.ordinal());
    out.writeNumber(firing.stratum);
    out.writeNumber(firing.headCount);
    out.writeNumber(firing.premiseCount());
    for (int i = 0; i < firing.premiseCount(); i++) {
      refer(firing.premise(i));
      out.writeFlag(i < firing.headCount && firing.head(i).consumer == firing);
    }
    out.writeNumber(Census.madeBy(firing).size());
    out.writeAll(watched, out::writeTerm);
  }

  private void writeRule(RuleId rule) {
    Integer known = rules.putIfAbsent(rule, rules.size());
    out.writeNumber(known == null ? -1 : known);
    if (known == null) {
      out.writeNumber(rule.index());
      out.writeText(rule.name());
    }
  }

  private void writeNotes(Premise premise) {
    out.writeAll(premise.absorbed == null ? List.of() : premise.absorbed.pairs(), this::refer);
    if (premise.absorbed != null && !premise.absorbed.pairs().isEmpty()) {
      out.writeFlag(premise.absorbed.isTransferable());
    }
    if (premise instanceof Fact fact) {
      out.writeNumber(fact.age);
      out.writeNumber(2L * fact.absorbedResults + (fact.revived ? 1 : 0));
      Integer known =
          fact.sources == null
              ? Integer.valueOf(-1)
              : sources.putIfAbsent(fact.sources, sources.size());
      out.writeNumber(known == null ? sources.size() - 1 : known);
      if (known == null) {
        out.writeAll(Objects.requireNonNull(fact.sources).facts(), this::refer);
      }
    }
  }

  private void writeFailure(DerivationGraph.@Nullable Failure failure) {
    out.writeFlag(failure != null);
    if (failure != null) {
      out.writeNumber(census.firings.indexOf(failure.firing()));
      out.writeNumber(failure.first());
      out.writeNumber(failure.last());
      out.writeAll(failure.activated().stream().filter(census::has).toList(), this::refer);
    }
  }

  private void refer(Premise premise) {
    out.writeNumber(census.numberOf(premise));
  }
}
