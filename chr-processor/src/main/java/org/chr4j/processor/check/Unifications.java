package org.chr4j.processor.check;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.jspecify.annotations.Nullable;

/**
 * Unifies terms with the patterns of a clause. A term that has a pattern's functor is taken apart,
 * and nothing is built. The constraints that this concerns are woken together at the end.
 */
record Unifications(Block block) {
  /** Each level has code to build all that is below it, so deeper patterns are only built. */
  private static final int DEEPEST = 3;

  /** The step that wakes the constraints. */
  static final Step WAKE =
      new Step.Run(Exprs.pinned(Operator.Kind.ENGINE, "wakeWaiting", JavaType.Primitive.BOOLEAN));

  /**
   * Returns a compound term as an application, which for a list is its first cell, or else null.
   */
  static Syntax.@Nullable Application structureOf(Syntax pattern) {
    if (!(pattern instanceof Syntax.Items list)) {
      return pattern instanceof Syntax.Application call && !call.args().isEmpty() ? call : null;
    }
    List<Syntax> items = list.items();
    Syntax rest =
        items.size() > 1
            ? new Syntax.Items(
                items.subList(1, items.size()), list.tail(), items.get(1).start(), list.end())
            : Objects.requireNonNullElse(
                list.tail(), new Syntax.Constant(Atom.NIL, list.end(), list.end()));
    return new Syntax.Application(
        Compound.CONS, List.of(items.get(0), rest), list.start(), list.end());
  }

  static Expr hasFunctor(Expr term, String name, int arity) {
    return Exprs.test(
        Builtins.class,
        "hasFunctor",
        Operator.Reads.OUTERMOST,
        term,
        new Expr.Value(name, JavaType.STRING),
        Exprs.integer(arity, JavaType.Primitive.INT));
  }

  void unifyAll(List<Expr> terms, List<Syntax> patterns) {
    boolean binds = false;
    for (int i = 0; i < terms.size(); i++) {
      binds |= unify(terms.get(i), patterns.get(i), 0);
    }
    if (binds) {
      block.add(WAKE);
    }
  }

  /** Returns whether it may bind. */
  private boolean unify(Expr term, Syntax pattern, int depth) {
    if (block.isNew(pattern)) {
      String name = ((Syntax.Variable) pattern).name();
      if (!name.equals("_")) {
        block.define(name, term);
      }
      return false;
    }
    Syntax.Application structure = structureOf(pattern);
    if (structure == null
        || depth == DEEPEST
        || Values.isGround(pattern)
        || Trees.nodes(pattern).stream().anyMatch(Trees::isJava)) {
      build(term, pattern);
      return true;
    }
    Expr whole = block.name("term", term);
    Block reading = block.branch();
    for (int i = 0; i < structure.args().size(); i++) {
      Expr part =
          Exprs.library(
              Builtins.class,
              "argument",
              JavaType.TERM,
              Operator.Reads.NOTHING,
              Operator.Risk.NONE,
              whole,
              Exprs.integer(i, JavaType.Primitive.INT));
      new Unifications(reading).unify(part, structure.args().get(i), depth + 1);
    }
    Block writing = block.branch();
    new Unifications(writing).build(whole, pattern);
    Set<String> names =
        Trees.variables(pattern).stream().map(Syntax.Variable::name).collect(Collectors.toSet());
    List<Local> outputs =
        Joins.merge(
            block,
            List.of(reading, writing),
            name -> names.contains(name) && isUsedBeyond(name, pattern));
    Step fits = new Step.Test(hasFunctor(whole, structure.name(), structure.args().size()), true);
    block.add(new Step.If(List.of(fits), reading.steps(), writing.steps(), outputs));
    return true;
  }

  /** Places would not do here, as what a grammar rule adds to a list shares the list's. */
  private boolean isUsedBeyond(String name, Syntax pattern) {
    long inside = Trees.variables(pattern).stream().filter(use -> use.name().equals(name)).count();
    return block.context.uses.getOrDefault(name, List.of()).size() > inside;
  }

  private void build(Expr term, Syntax pattern) {
    Expr built = new Values(block).term(pattern);
    block.require(
        Exprs.pinned(
            Operator.Kind.ENGINE, "unifyQuietly", JavaType.Primitive.BOOLEAN, term, built));
  }
}
