package org.chr4j.processor.check;

import java.util.List;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.prolog.ControlPrimitive;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;

/** Writes out in place the control predicates whose goals are known. */
record MetaCalls(Block block) {
  /** Returns false if the goal is no such call. */
  boolean writesOut(Syntax goal) {
    List<Syntax> arguments = Trees.arguments(goal);
    Bodies bodies = new Bodies(block, false);
    Syntax yes = Trees.atom("true", goal);
    switch ("call".equals(Trees.name(goal)) && Calls.isOfLibrary(goal)
        ? "call"
        : Trees.indicator(goal)) {
      case "call" -> call(goal, arguments.get(0), arguments.subList(1, arguments.size()));
      case "once/1" -> bodies.lower(List.of(Trees.apply("->", goal, arguments.get(0), yes)));
      case "ignore/1" ->
          bodies.lower(
              List.of(Trees.apply(";", goal, Trees.apply("->", goal, arguments.get(0), yes), yes)));
      case "forall/2" -> {
        Syntax refuted =
            Trees.apply(
                ",",
                goal,
                arguments.get(0),
                Trees.apply("\\+", arguments.get(1), arguments.get(1)));
        bodies.lower(List.of(Trees.apply("\\+", goal, refuted)));
      }
      case "findall/3" -> findAll(arguments.get(0), arguments.get(1), arguments.get(2));
      case "*->/2" -> {
        bodies.lowerOpaque(arguments.subList(0, 1));
        bodies.lower(arguments.subList(1, 2));
      }
      case ";/2" -> softCut(goal, Trees.arguments(arguments.get(0)), arguments.get(1));
      case ":/2" -> qualified(goal);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void call(Syntax goal, Syntax closure, List<Syntax> more) {
    if (Trees.name(closure) == null || Trees.is(closure, ":", 2) || Trees.is(closure, ">>", 2)) {
      new Calls(block).callClosure(closure, more);
    } else {
      new Bodies(block, false).lowerOpaque(List.of(Trees.extend(closure, goal, more)));
    }
  }

  private void qualified(Syntax goal) {
    RuleContext context = block.context;
    String module = Trees.name(Trees.argument(goal, 0));
    if (module == null || Trees.name(Trees.argument(goal, 1)) == null) {
      new Calls(block).interpret(new Calls(block).term(goal));
      return;
    }
    String outer = context.module;
    context.module = module;
    new Bodies(block, false).lower(List.of(Trees.argument(goal, 1)));
    context.module = outer;
  }

  private void findAll(Syntax template, Syntax goal, Syntax list) {
    Expr bag = newBag();
    Block each = block.branch();
    new Bodies(each, false).lowerOpaque(List.of(goal));
    each.add(add(bag, new Calls(each).term(template)));
    each.add(Steps.FAIL);
    block.add(new Step.Choice(List.of(each.steps(), List.of()), List.of(), true));
    Local found = new Local("found", JavaType.TERM);
    block.add(new Step.Let(found, contents(bag)));
    new Equations(block).give(list, found.read());
  }

  /** The bag notes, beyond backtracking, that the condition has had a solution. */
  private void softCut(Syntax goal, List<Syntax> arrow, Syntax alternative) {
    Expr bag = newBag();
    Expr none = new Expr.Constant(Atom.NIL);
    Block then = block.branch();
    new Bodies(then, false).lowerOpaque(arrow.subList(0, 1));
    then.add(add(bag, none));
    new Bodies(then, false).lower(arrow.subList(1, 2));
    Block otherwise = block.branch();
    otherwise.require(Exprs.equal(contents(bag), none));
    new Bodies(otherwise, false).lower(List.of(alternative));
    List<Local> outputs = Joins.merge(block, List.of(then, otherwise), goal.start(), goal.end());
    block.add(new Step.Choice(List.of(then.steps(), otherwise.steps()), outputs, false));
  }

  private Expr newBag() {
    return block.name("bag", Calls.apply(ControlPrimitive.NEW_BAG, List.of()));
  }

  private static Step add(Expr bag, Expr term) {
    return new Step.Effect(Calls.apply(ControlPrimitive.ADD_TO_BAG, List.of(bag, term)));
  }

  private static Expr contents(Expr bag) {
    return Calls.apply(ControlPrimitive.BAG_CONTENTS, List.of(bag));
  }
}
