package org.chr4j.runtime.image;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** Says what has become of each constraint and each rule of a saved program in the present one. */
public final class Fit {
  /**
   * A saved rule.
   *
   * @param settled whether its matches on constraints that could not be woken count as fired
   * @param present null if it has been edited or removed
   */
  public record Rule(int heads, boolean settled, Catalogue.@Nullable Rule present) {}

  private record Kind(
      String name,
      int arity,
      @Nullable ConstraintStore<?> store,
      @Nullable Function<Term, List<Term>> migration) {}

  /** The present program. */
  public final Catalogue catalogue;

  /** The saved rules, by their numbers. */
  public final List<Rule> rules;

  /** Whether there are new rules, and they are to run on the saved constraints. */
  public final boolean runsNewRules;

  /** Whether nothing has changed: no rule, no declaration and no decision of the compiler. */
  public final boolean isExact;

  private final List<Kind> kinds;
  private final List<Term> arguments = new ArrayList<>();

  /** Reads a saved catalogue. The migrations are by {@code name/arity}. */
  public Fit(
      Catalogue catalogue,
      Map<String, Function<Term, List<Term>>> migrations,
      boolean mayRunNewRules,
      StateReader in) {
    this.catalogue = catalogue;
    String plan = in.readText();
    this.kinds = in.readAll(() -> readKind(catalogue, migrations, in));
    Map<List<String>, Deque<Catalogue.Rule>> unmatched = new HashMap<>();
    for (Catalogue.Rule rule : catalogue.rules) {
      unmatched
          .computeIfAbsent(List.of(rule.owner(), rule.digest()), key -> new ArrayDeque<>())
          .add(rule);
    }
    this.rules =
        in.readAll(
            () -> {
              Deque<Catalogue.Rule> same = unmatched.get(List.of(in.readText(), in.readText()));
              int heads = in.readInt();
              boolean hasAllHistory = in.readFlag();
              Catalogue.Rule present = same == null ? null : same.poll();
              if (present != null && present.heads() != heads) {
                throw new Misfit("the stream gives a rule the wrong number of heads");
              }
              return new Rule(heads, in.readFlag() && !hasAllHistory, present);
            });
    this.runsNewRules = mayRunNewRules && !unmatched.values().stream().allMatch(Deque::isEmpty);
    this.isExact =
        plan.equals(catalogue.plan()) && kinds.stream().allMatch(kind -> kind.migration() == null);
  }

  /**
   * Reads the arguments of a saved constraint, and passes on each constraint that it is now. The
   * list is used again.
   */
  public void readConstraint(
      int number, StateReader in, BiConsumer<ConstraintStore<?>, List<Term>> sink) {
    Kind kind = kinds.get(number);
    arguments.clear();
    for (int i = 0; i < kind.arity(); i++) {
      arguments.add(in.readTerm());
    }
    if (kind.migration() != null) {
      Term old =
          arguments.isEmpty()
              ? Atom.of(kind.name())
              : Compound.of(kind.name(), arguments.toArray(new Term[0]));
      for (Term migrated : kind.migration().apply(old)) {
        ConstraintStore<?> store = catalogue.root.storeOf(migrated);
        if (store == null) {
          throw new Misfit(
              "the migration of " + old + " gives " + migrated + ", which is no constraint");
        }
        sink.accept(store, Program.argumentsOf(catalogue.root.engine().admit(migrated)));
      }
    } else if (kind.store() != null) {
      sink.accept(kind.store(), arguments);
    } else {
      throw needsMigration(
          kind.name() + "/" + kind.arity(), "is no longer declared, but some were saved");
    }
  }

  private static Kind readKind(
      Catalogue catalogue, Map<String, Function<Term, List<Term>>> migrations, StateReader in) {
    String owner = in.readText();
    String name = in.readText();
    int arity = in.readInt();
    String signature = in.readText();
    String indicator = name + "/" + arity;
    Function<Term, List<Term>> migration = migrations.get(indicator);
    Catalogue.Kind namesake = null;
    for (Catalogue.Kind kind : catalogue.kinds) {
      if (migration == null && kind.owner().equals(owner) && kind.store().name().equals(name)) {
        if (kind.signature().equals(signature) && kind.store().arity() == arity) {
          return new Kind(name, arity, kind.store(), null);
        }
        namesake = namesake == null || kind.store().arity() == arity ? kind : namesake;
      }
    }
    if (namesake != null) {
      throw needsMigration(
          indicator,
          "was saved as " + name + signature + ", and is now " + name + namesake.signature());
    }
    return new Kind(name, arity, null, migration);
  }

  private static Misfit needsMigration(String indicator, String change) {
    return new Misfit(
        "the constraint "
            + indicator
            + " "
            + change
            + "; say what it becomes with RestoreOptions.withMigration");
  }
}
