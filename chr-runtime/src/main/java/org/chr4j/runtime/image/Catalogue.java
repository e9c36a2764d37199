package org.chr4j.runtime.image;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Past;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.view.Instance;
import org.chr4j.runtime.view.Instances;
import org.jspecify.annotations.Nullable;

/** The constraints and the rules of a program and of those that it uses, numbered through. */
public final class Catalogue {
  /**
   * A kind of constraint.
   *
   * @param owner the class of a used handler, or nothing for the handler itself, whose name may
   *     change
   */
  public record Kind(String owner, ConstraintStore<?> store, String signature) {}

  /**
   * A rule.
   *
   * @param settles whether every match that holds between calls has fired
   * @param instances null unless it reads views
   */
  public record Rule(
      String owner,
      Program program,
      int index,
      String digest,
      int heads,
      Schema.Memory memory,
      boolean settles,
      @Nullable Instances instances) {}

  /** The programs by owner, the handler's own last. */
  public final Map<String, Program> programs = new LinkedHashMap<>();

  /** The constraints. */
  public final List<Kind> kinds = new ArrayList<>();

  /** The rules. */
  public final List<Rule> rules = new ArrayList<>();

  /** The records and enums that the programs mention. */
  public final List<Schema.DataType> types = new ArrayList<>();

  /** The handler's own program. */
  public final Program root;

  private final StringJoiner plans = new StringJoiner(" ");
  private final Map<Program, Map<Integer, Integer>> ruleNumbers = new HashMap<>();
  private final Map<Instances, Integer> readerNumbers = new HashMap<>();

  /** Describes a program. */
  public Catalogue(Program root) {
    this.root = root;
    root.used().forEach(this::add);
    add(root);
  }

  /** Returns the place of a program's rule among all, or -1 if the compiler left it out. */
  public int numberOf(Program program, int index) {
    return ruleNumbers.getOrDefault(program, Map.of()).getOrDefault(index, -1);
  }

  /** Returns the place of an instance's rule. */
  public int numberOf(Instance instance) {
    return Objects.requireNonNull(readerNumbers.get(instance.rule()));
  }

  /** Sets what the matchers of all the programs ask before they fire. */
  public void setPast(Function<Program, @Nullable Past> past) {
    programs.values().forEach(program -> program.past = past.apply(program));
  }

  /** Writes what {@link Fit} reads. */
  public void write(StateWriter out) {
    out.writeText(plan());
    out.writeAll(
        kinds,
        kind -> {
          out.writeText(kind.owner());
          out.writeText(kind.store().name());
          out.writeNumber(kind.store().arity());
          out.writeText(kind.signature());
        });
    out.writeAll(
        rules,
        rule -> {
          out.writeText(rule.owner());
          out.writeText(rule.digest());
          out.writeNumber(rule.heads());
          out.writeFlag(rule.memory() == Schema.Memory.ALL);
          out.writeFlag(rule.settles());
        });
  }

  String plan() {
    return plans.toString();
  }

  private void add(Program program) {
    if (!(program instanceof Described described)) {
      throw new IllegalArgumentException(
          "the rules in "
              + program.getClass().getPackageName()
              + " were compiled by a release that could not save; compile them again");
    }
    Schema schema = described.schema();
    String owner = program == root ? "" : schema.name;
    programs.put(owner, program);
    plans.add(schema.plan);
    types.addAll(schema.types);
    for (int i = 0; i < program.stores().size(); i++) {
      kinds.add(new Kind(owner, program.stores().get(i), schema.signatures.get(i)));
    }
    for (String line : schema.rules.lines().toList()) {
      String[] words = line.split(" ", -1);
      int index = Integer.parseInt(words[0]);
      Instances instances = schema.readers.get(index);
      ruleNumbers.computeIfAbsent(program, key -> new HashMap<>()).put(index, rules.size());
      if (instances != null) {
        readerNumbers.put(instances, rules.size());
      }
      rules.add(
          new Rule(
              owner,
              program,
              index,
              words[1],
              Integer.parseInt(words[2]),
              Schema.Memory.values()[Integer.parseInt(words[3])],
              words[4].equals("1"),
              instances));
    }
  }
}
