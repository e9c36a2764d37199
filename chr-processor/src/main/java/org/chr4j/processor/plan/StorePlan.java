package org.chr4j.processor.plan;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chr4j.processor.analyse.Contest;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;

/**
 * All that is planned for one kind of constraint.
 *
 * @param plans the occurrences that are tried, in order
 * @param skipped the others, with the reasons
 * @param storedBefore how many occurrences are tried before it is stored; -1 if it never is
 * @param watched the arguments whose variables wake it
 */
public record StorePlan(
    Symbol symbol,
    List<Plan> plans,
    List<Skipped> skipped,
    int storedBefore,
    List<Integer> watched,
    Layout layout,
    List<Switch> switches,
    Set<Trait> traits) {
  /** An occurrence that is left out. */
  public record Skipped(Occurrence occurrence, String reason) {}

  /**
   * A run of early occurrences, of which the hash of one argument picks those worth trying.
   *
   * @param start the place of the first among the plans
   * @param hashes the hash that each needs
   * @param records if it picks by type, the records whose places stand for the hashes
   */
  public record Switch(int start, int position, List<Integer> hashes, List<JavaType> records) {}

  /** What holds of it, or what a pass has decided. */
  public enum Trait {
    /** Its rules ask another handler, which can wake it too. */
    ASKS,
    /** Its early occurrences only ever see its arguments, and no node. */
    BARE_WHEN_EARLY,
    /** Its tail loop counts its own firings, in batches. */
    COUNTS_TURNS,
    /** Between calls, it has tried every match. */
    TRIES_ALL,
    /** It has tried every match whenever a variable is bound, too. */
    TRIES_ALL_BEFORE_BINDINGS,
    /** Only rules remove it or look for it, so its store needs no more than they use. */
    LEAN
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public boolean isStored() {
    return storedBefore >= 0;
  }

  /** Returns whether it can be activated again after it is stored. */
  public boolean wakes() {
    return isStored() && (is(Trait.ASKS) || !watched.isEmpty());
  }

  /** Returns its plans and their rivals. */
  public List<Plan> allPlans() {
    return plans.stream()
        .flatMap(plan -> Stream.concat(Stream.of(plan), Stream.ofNullable(plan.rival())))
        .toList();
  }

  /** Returns whether an occurrence is tried once it is stored. */
  public boolean isLate(Occurrence occurrence) {
    return late().stream().anyMatch(plan -> plan.occurrence() == occurrence);
  }

  /** Returns the occurrences tried before it is stored. */
  public List<Plan> early() {
    return isStored() ? plans.subList(0, storedBefore) : plans;
  }

  /** Returns the occurrences tried once it is stored. */
  public List<Plan> late() {
    return plans.subList(early().size(), plans.size());
  }

  /** Returns whether telling it never runs the rules of another constraint. */
  public boolean isLeaf() {
    return plans.stream()
        .noneMatch(
            plan -> Steps.reachRules(plan.rule().body()) || Steps.prove(plan.rule().allSteps()));
  }

  /** Returns whether each of these constraints has met all its rivals by the time it is stored. */
  public boolean settles(Contest contest) {
    return isStored()
        && !contest.rule().hasPassiveHead()
        && late().stream().noneMatch(plan -> plan.rule().index() == contest.rule().index());
  }

  /** Returns whether a rule is certain to keep any two stored constraints from having one key. */
  public boolean isKeptUniqueBy(Contest contest) {
    return settles(contest) && contest.isTotal() && !contest.dependsOnBindings();
  }

  public StorePlan withPlans(List<Plan> others, List<Skipped> alsoSkipped, int before) {
    List<Skipped> all = Stream.concat(skipped.stream(), alsoSkipped.stream()).toList();
    return new StorePlan(
        symbol, List.copyOf(others), all, before, watched, layout, switches, traits);
  }

  public StorePlan mapPlans(UnaryOperator<Plan> change) {
    return withPlans(
        plans.stream()
            .map(
                plan ->
                    change.apply(
                        plan.rival() == null ? plan : plan.withRival(change.apply(plan.rival()))))
            .toList(),
        List.of(),
        storedBefore);
  }

  public StorePlan withWatched(List<Integer> positions) {
    return new StorePlan(symbol, plans, skipped, storedBefore, positions, layout, switches, traits);
  }

  public StorePlan withLayout(Layout other) {
    return new StorePlan(symbol, plans, skipped, storedBefore, watched, other, switches, traits);
  }

  public StorePlan withSwitches(List<Switch> runs) {
    return new StorePlan(
        symbol, plans, skipped, storedBefore, watched, layout, List.copyOf(runs), traits);
  }

  public StorePlan with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new StorePlan(symbol, plans, skipped, storedBefore, watched, layout, switches, more);
  }
}
