package org.chr4j.processor.analyse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A way in which an active constraint tries a rule.
 *
 * @param position the active head's place among the rule's heads, or -1 if it is not one of them
 * @param number tells it from the rule's other occurrences, from 1
 * @param unsettled a head that only a constraint still in its activation may fill, or -1
 * @param absence the one that the active constraint blocks or has blocked, in its own variables
 */
public record Occurrence(
    Rule rule,
    Head active,
    int position,
    int number,
    Role role,
    int unsettled,
    Rule.@Nullable Absence absence) {
  /** Makes one that has nothing to do with a negated head. */
  public Occurrence(Rule rule, Head active, int position, int number, Role role) {
    this(rule, active, position, number, role, -1, null);
  }

  /** Why the rule is tried. */
  public enum Role {
    /** The constraint fills a head. */
    HEAD,
    /** A constraint that must be absent has gone, so the rule may now fire. */
    UNBLOCK,
    /**
     * A constraint that must be absent has come, so the rule may fire again once it goes. The
     * negated heads and their guard follow those of the rule, which has no body.
     */
    BLOCK,
    /** A binding may have made a negated guard false, which counts as a removal. */
    REBOUND,
    /** A constraint that a view ranges over has come or gone, so the rule's values may differ. */
    CHANGE,
    /** The value that an instance has read has changed. All its heads are given. */
    RETRY,
    /** A constraint is new to a view of several heads, which looks for its partners. */
    JOIN,
    /** A view tests a match, whose heads are all given. */
    EVALUATE,
    /** Java has called a query, whose parameters are the active constraint. */
    QUERY,
    /** A predicate is called. */
    CALL;

    /** Returns whether a match is a firing of a rule that the user wrote. */
    public boolean fires() {
      return this == HEAD || this == UNBLOCK || this == RETRY;
    }

    /** Returns whether it only ever looks, so that nothing can change while its loops run. */
    public boolean onlyLooks() {
      return this == JOIN || this == EVALUATE || this == QUERY;
    }
  }

  /** Returns whether a firing removes the active constraint. */
  public boolean removesActive() {
    return position >= 0 && active.removed();
  }

  /** Returns the heads that partners must fill. */
  public List<Head> partners() {
    List<Head> partners = new ArrayList<>(rule.heads());
    if (position >= 0) {
      partners.remove(position);
    }
    return partners;
  }

  /** Returns the kinds of constraint that it looks for, be they partners or to be absent. */
  public Stream<Symbol> sought() {
    return Stream.concat(
            partners().stream(),
            rule.absences().stream().flatMap(absence -> absence.heads().stream()))
        .map(Head::symbol);
  }

  /** Returns tests that held of every instance that a constraint which has gone was blocking. */
  public List<Step> formerlyBlocked() {
    boolean known =
        role == Role.UNBLOCK
            && absence != null
            && absence.heads().size() == 1
            && Steps.areStable(absence.guard())
            && !rule.hasPassiveHead()
            && rule.absences().stream()
                .flatMap(other -> other.heads().stream())
                .noneMatch(Head::passive);
    return known ? Objects.requireNonNull(absence).guard() : List.of();
  }

  /** Returns whether the active constraint must be in the store while this is tried. */
  public boolean needsNode() {
    return role == Role.HEAD
        ? rule.reads()
            || rule.proves()
            || (!removesActive() && (rule.propagates() || Steps.reachRules(rule.body())))
        : !role.onlyLooks() && role != Role.CALL;
  }

  /** Returns this occurrence with another active head and another body. */
  public Occurrence with(Head head, List<Step> body) {
    List<Head> heads = new ArrayList<>(rule.heads());
    if (position >= 0) {
      heads.set(position, head);
    }
    return new Occurrence(rule.with(heads, body), head, position, number, role, unsettled, absence);
  }
}
