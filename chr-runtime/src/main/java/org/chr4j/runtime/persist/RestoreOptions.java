package org.chr4j.runtime.persist;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.chr4j.runtime.term.Term;

/** How to restore. Each method returns new options. */
public final class RestoreOptions {
  private static final RestoreOptions STANDARD = new RestoreOptions(List.of(), Map.of(), false);

  final List<Codec<?>> codecs;
  final Map<String, Function<Term, List<Term>>> migrations;
  final boolean runsNewRules;

  private RestoreOptions(
      List<Codec<?>> codecs,
      Map<String, Function<Term, List<Term>>> migrations,
      boolean runsNewRules) {
    this.codecs = codecs;
    this.migrations = migrations;
    this.runsNewRules = runsNewRules;
  }

  /** Returns the options with no codec of the caller's and no migration, that run no rule. */
  public static RestoreOptions standard() {
    return STANDARD;
  }

  /** Sets the caller's codecs, which come before all others. */
  public RestoreOptions withCodecs(List<? extends Codec<?>> own) {
    return new RestoreOptions(List.copyOf(own), migrations, runsNewRules);
  }

  /**
   * Sets whether a plain handler's added and edited rules run on the saved constraints. If not,
   * they meet those only as partners of later ones, or when a binding wakes them.
   */
  public RestoreOptions withNewRulesRun(boolean run) {
    return new RestoreOptions(codecs, migrations, run);
  }

  /**
   * Adds what becomes of each saved constraint of one kind.
   *
   * @param saved the {@code name/arity} that it was saved under
   * @param migration takes one as a term, and returns the constraints that stand for it now
   */
  public RestoreOptions withMigration(String saved, Function<Term, List<Term>> migration) {
    if (!saved.matches("(?s).+/\\d+")) {
      throw new IllegalArgumentException("name the constraint as name/arity, not as " + saved);
    }
    Map<String, Function<Term, List<Term>>> more = new HashMap<>(migrations);
    more.put(saved, Objects.requireNonNull(migration, "migration"));
    return new RestoreOptions(codecs, more, runsNewRules);
  }
}
