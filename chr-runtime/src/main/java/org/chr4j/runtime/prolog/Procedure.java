package org.chr4j.runtime.prolog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * The clauses of one predicate that is data. An argument is indexed once a call has given it a
 * value.
 */
public final class Procedure {
  private static final int FEW = 8;

  /**
   * The clauses by the outermost symbol of an argument. It serves only while none has a variable
   * there.
   */
  private static final class Index {
    final Map<Object, ClauseList> byKey = new HashMap<>();
    int open;
  }

  private static final ClauseList NONE = new ClauseList();

  /** Whether the program may change it. */
  final boolean dynamic;

  private final ClauseList all = new ClauseList();
  private final @Nullable Index[] indexes;
  private long generation;

  /** Makes an empty one, of which so many leading arguments may be indexed. */
  Procedure(int indexable, boolean dynamic) {
    this.indexes = new Index[indexable];
    this.dynamic = dynamic;
  }

  /** Returns the clauses that may match a call. */
  public Candidates candidates(Term[] arguments) {
    ClauseList best = all;
    for (int i = 0; i < indexes.length && best.size() > FEW; i++) {
      Object key = keyOf(arguments[i]);
      Index index = key == null ? null : index(i);
      if (index != null && index.open == 0) {
        ClauseList listed = index.byKey.getOrDefault(key, NONE);
        best = listed.size() < best.size() ? listed : best;
      }
    }
    return best.candidates(arguments, generation);
  }

  /** Erases a clause of its own that has not been erased. */
  public void erase(Clause clause) {
    clause.erased = ++generation;
    all.noteErased();
    for (int i = 0; i < indexes.length; i++) {
      Index index = indexes[i];
      Object key = index == null ? null : keyOf(((Compound) clause.head).arg(i));
      if (index != null && key == null) {
        index.open--;
      } else if (index != null) {
        ClauseList listed = Objects.requireNonNull(index.byKey.get(key));
        listed.noteErased();
        if (listed.size() == 0) {
          index.byKey.remove(key);
        }
      }
    }
  }

  List<Clause> clauses() {
    return List.copyOf(all.live());
  }

  void add(Clause clause, boolean first) {
    all.add(clause, first);
    for (int i = 0; i < indexes.length; i++) {
      if (indexes[i] != null) {
        enter(indexes[i], i, clause, first);
      }
    }
  }

  private Index index(int position) {
    Index index = indexes[position];
    if (index == null) {
      index = new Index();
      indexes[position] = index;
      for (Clause clause : all.live()) {
        enter(index, position, clause, false);
      }
    }
    return index;
  }

  private static void enter(Index index, int position, Clause clause, boolean first) {
    Object key = keyOf(((Compound) clause.head).arg(position));
    if (key == null) {
      index.open++;
    } else {
      index.byKey.computeIfAbsent(key, unused -> new ClauseList()).add(clause, first);
    }
  }

  private static @Nullable Object keyOf(Term argument) {
    Term term = argument.deref();
    return term instanceof Var ? null : term instanceof Compound compound ? compound.name() : term;
  }
}
