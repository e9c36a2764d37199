package org.chr4j.processor.ir;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps that only the match of a plan has. */
public sealed interface MatchStep extends Step {
  /**
   * {@code for partner1 in edge/3 by from = V}: runs the steps after it for each constraint, newest
   * first unless it has a range.
   *
   * @param head what the steps after it match against the node
   * @param index null to go through the whole store
   * @param key the values of the index's keys
   */
  record Scan(Local node, Head head, @Nullable Index index, List<Expr> key, @Nullable Range range)
      implements MatchStep {
    /** Returns whether it may have to go through the whole store, for want of an index or a key. */
    public boolean mayVisitAll() {
      return index == null || index.lazy() || key.stream().anyMatch(value -> !Exprs.isSafe(value));
    }

    public Scan with(Range within) {
      return new Scan(node, head, index, key, within);
    }

    @Override
    public List<Expr> inputs() {
      return range == null ? key : Stream.concat(key.stream(), range.bounds().stream()).toList();
    }

    @Override
    public List<Local> outputs() {
      return List.of(node);
    }
  }

  /**
   * {@code leave the loop of partner1}: no later turn of it can succeed. For the active constraint,
   * it is the activation that ends.
   *
   * @param sorted whether that is known only if the loop is going through its range
   * @param passed a node that the loop must not have still to come to
   */
  record Leave(Local node, boolean sorted, @Nullable Local passed) implements MatchStep {}

  /**
   * {@code or, if partner1 has fewer candidates in this order}: the first time that it is reached,
   * hands the whole occurrence over to its rival plan if that one's loop is the shorter.
   */
  record Race(Scan own, Scan rival) implements MatchStep {
    @Override
    public List<Expr> inputs() {
      return Stream.concat(own.key().stream(), rival.key().stream()).toList();
    }
  }

  /** {@code history admit partner1, self}: fails if the rule has fired on these heads already. */
  record Remember(Use use, List<Local> heads, List<Local> positions) implements MatchStep {
    /** For a rule that walks no list. */
    public Remember(Use use, List<Local> heads) {
      this(use, heads, List.of());
    }

    /** How the propagation history is used. */
    public enum Use {
      /** Always looks the heads up and records them. */
      RECORD,
      /** Compares ages while no head has a variable, and otherwise records. */
      ADMIT,
      /** Compares ages until something is woken, and then lets the rule fire again. */
      ABSORBED,
      /** Looks the heads up, and records nothing. */
      PEEK,
      /** Drops the record, as the rule is blocked. Never fails. */
      FORGET
    }

    @Override
    public List<Expr> inputs() {
      return Stream.concat(heads.stream(), positions.stream()).map(Local::read).toList();
    }
  }

  /** {@code evict partner1}: a firing of the rule with its heads the other way round. */
  record Evict(Local partner) implements MatchStep {
    @Override
    public List<Expr> inputs() {
      return List.of(partner.read());
    }
  }

  /**
   * {@code absorbed by partner2}: stands for a propagation and for the firing that would remove its
   * result at once. Neither is carried out, but both count, and adaptive mode notes what they used.
   *
   * @param rule the rule that would remove the result
   * @param transferable whether whatever replaces the absorber would absorb the result too
   * @param source the position of the one head that it is enough to note, or -1
   */
  record Absorb(Local absorber, Rule rule, boolean transferable, int source) implements MatchStep {
    @Override
    public List<Expr> inputs() {
      return List.of(absorber.read());
    }
  }
}
