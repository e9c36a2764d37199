package org.chr4j.runtime.prolog;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.syntax.SyntaxException;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Placeholder;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Text;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Testing, comparing and reading terms. */
public enum TermPrimitive implements Primitive {
  STRING(Signature.test("$string", 1)),
  VARIANT(Signature.test("=@=", 2)),
  SUBSUMES(Signature.test("subsumes_term", 2)),
  UNIFIABLE(Signature.function("unifiable", 3)),
  ACYCLIC(Signature.test("acyclic_term", 1)),
  /** {@code arg/3} with a known position. */
  ARG(Signature.function("$arg", 3)),
  /** {@code (Template, Goal, Variables-Bare)}: what {@code bagof/3} groups by, and runs. */
  FREE_VARIABLES(Signature.function("$free_variables", 3)),
  /** {@code (Text, Term-Bindings)}. */
  READ(Signature.function("$read", 2)),
  /** {@code (Type, Term)}, which throws unless the term is of the type. */
  MUST_BE(Signature.test("$must_be", 2)),
  /** Throws {@code error(Formal, _)}, with a message for Java. */
  ERROR(Signature.test("$error", 1));

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings and numbers.
  private final Signature signature;

  TermPrimitive(Signature signature) {
    this.signature = signature;
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public @Nullable Term apply(Machine machine, Term... in) {
    return switch (this) {
      case STRING -> in[0].deref() instanceof Text ? Atom.TRUE : null;
      case VARIANT -> areVariants(in[0], in[1]) ? Atom.TRUE : null;
      case SUBSUMES ->
          Unifiers.of(in[0], in[1], new HashSet<>(Terms.variables(in[1])), machine) == null
              ? null
              : Atom.TRUE;
      case UNIFIABLE -> Unifiers.of(in[0], in[1], Set.of(), machine);
      case ACYCLIC -> isAcyclic(in[0]) ? Atom.TRUE : null;
      case ARG -> argument(in[0], in[1].asCompound());
      case FREE_VARIABLES -> freeVariables(machine, in[0], in[1]);
      case READ -> read(machine, Texts.of(in[0]));
      case MUST_BE -> Types.check(in[0], in[1]);
      case ERROR -> throw Faults.of(in[0]);
    };
  }

  /** Both get the same new variables, in order of their first occurrences. */
  private static boolean areVariants(Term a, Term b) {
    List<Var> shared = new ArrayList<>();
    for (int i = Terms.variables(a).size(); i > 0; i--) {
      shared.add(new Placeholder(null, i));
    }
    return shared.size() == Terms.variables(b).size()
        && Terms.identical(
            Terms.copy(a, shared.iterator()::next), Terms.copy(b, shared.iterator()::next));
  }

  /** Resolving leaves a bound variable only where it closes a cycle, and a copy keeps those. */
  private static boolean isAcyclic(Term term) {
    Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Term> pending = new ArrayDeque<>(List.of(Terms.resolve(term)));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (next instanceof Var variable && variable.isBound()) {
        return false;
      } else if (next instanceof Compound compound && compound.hasVariables() && seen.add(next)) {
        pending.addAll(compound.args());
      }
    }
    return true;
  }

  private static @Nullable Term argument(Term position, Compound term) {
    if (position.deref() instanceof Int index
        && index.value() >= 1
        && index.value() <= term.arity()) {
      return term.arg((int) index.value() - 1);
    }
    Types.checkSize(position);
    return null;
  }

  private static Term freeVariables(Machine machine, Term template, Term quantified) {
    Set<Var> bound = new HashSet<>(Terms.variables(template));
    Term module = null;
    Term goal = quantified.deref();
    for (;
        goal instanceof Compound pair && (pair.is("^", 2) || pair.is(":", 2));
        goal = pair.arg(1).deref()) {
      machine.poll();
      if (pair.is("^", 2)) {
        bound.addAll(Terms.variables(pair.arg(0)));
      } else {
        module = pair.arg(0);
      }
    }
    List<Var> free = new ArrayList<>(Terms.variables(goal));
    free.removeAll(bound);
    return Compound.trusted(
        "-",
        Terms.listWithTail(free, Atom.NIL),
        module == null ? goal : Compound.trusted(":", module, goal));
  }

  private static Term read(Machine machine, String text) {
    Map<String, Var> named = new LinkedHashMap<>();
    Term term;
    try {
      Syntax syntax = new TermReader(text, machine.program.operators(), false).next();
      term =
          syntax == null
              ? Atom.of("end_of_file")
              : Syntax.toTerm(
                  syntax,
                  name ->
                      name.equals("_")
                          ? machine.fresh()
                          : named.computeIfAbsent(name, unused -> machine.fresh()));
    } catch (SyntaxException malformed) {
      throw Faults.syntax("cannot_read_term", String.valueOf(malformed.getMessage()));
    }
    List<Term> bindings = new ArrayList<>();
    named.forEach((name, variable) -> bindings.add(Compound.trusted("=", Atom.of(name), variable)));
    return Compound.trusted(
        "-", machine.program.doubleQuotes().readAll(term), Terms.listWithTail(bindings, Atom.NIL));
  }
}
