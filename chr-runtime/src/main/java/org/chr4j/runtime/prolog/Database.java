package org.chr4j.runtime.prolog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** A handler's predicates that are data: the dynamic ones, and large tables of facts. */
public final class Database {
  private record Key(String name, int arity) {}

  private final Map<Key, Procedure> procedures = new HashMap<>();
  private final Predicate<String> isStatic;
  private int version;

  Database(Predicate<String> isStatic) {
    this.isStatic = isStatic;
  }

  /** Returns a number that changes whenever there is a new predicate. */
  public int version() {
    return version;
  }

  /** Returns a predicate, if there is one. */
  public @Nullable Procedure find(String name, int arity) {
    return procedures.get(new Key(name, arity));
  }

  /** Returns a goal's predicate, if there is one, and throws if the program may not change it. */
  public @Nullable Procedure findDynamic(Term goal) {
    String name = Clause.nameOf(goal);
    if (name == null) {
      throw Faults.type("callable", goal);
    }
    int arity = goal.deref() instanceof Compound compound ? compound.arity() : 0;
    Procedure procedure = find(name, arity);
    if (procedure == null ? isStatic.test(name + "/" + arity) : !procedure.dynamic) {
      throw Faults.permission("modify", "static_procedure", Faults.indicator(name, arity));
    }
    return procedure;
  }

  /** Returns the dynamic predicate of a goal, which is made if there is none. */
  public Procedure declare(Term goal) {
    Term bare = Clause.unqualified(goal);
    Procedure procedure = findDynamic(bare);
    return procedure != null ? procedure : make(bare, true);
  }

  /** Adds a clause to a dynamic predicate. */
  public void add(Term term, boolean first) {
    Clause clause = new Clause(term);
    declare(clause.head).add(clause, first);
  }

  /** Adds a fact to a table, which the program cannot change. */
  public void addFact(Term fact) {
    Procedure table =
        find(Objects.requireNonNull(Clause.nameOf(fact)), Program.argumentsOf(fact).size());
    (table != null ? table : make(fact, false)).add(new Clause(fact), false);
  }

  /**
   * Returns each dynamic predicate as {@code dynamic(Head, Clauses)}, in the order of the heads.
   */
  List<Term> contents() {
    List<Term> contents = new ArrayList<>();
    procedures.forEach(
        (key, procedure) -> {
          if (procedure.dynamic) {
            Term[] arguments = Collections.nCopies(key.arity(), Atom.NIL).toArray(new Term[0]);
            Term head = key.arity() == 0 ? Atom.of(key.name()) : Compound.of(key.name(), arguments);
            contents.add(
                Compound.trusted(
                    "dynamic",
                    head,
                    Terms.list(procedure.clauses().stream().map(Clause::toTerm).toList())));
          }
        });
    contents.sort(Terms::compare);
    return contents;
  }

  /** Gives a dynamic predicate these clauses in place of its own. */
  void replace(Term head, List<Term> clauses) {
    Procedure procedure = declare(head);
    procedure.clauses().forEach(procedure::erase);
    clauses.forEach(clause -> procedure.add(new Clause(clause), false));
  }

  private Procedure make(Term goal, boolean dynamic) {
    int arity = Program.argumentsOf(goal).size();
    Procedure procedure = new Procedure(arity, dynamic);
    procedures.put(new Key(Objects.requireNonNull(Clause.nameOf(goal)), arity), procedure);
    version++;
    return procedure;
  }
}
