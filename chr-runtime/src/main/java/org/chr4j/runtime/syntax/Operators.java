package org.chr4j.runtime.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.syntax.Operator.Fixity;
import org.jspecify.annotations.Nullable;

/** A table of operators, as Prolog's {@code op/3} keeps it. A table is not thread-safe. */
public final class Operators {
  private record Key(String name, Fixity fixity) implements Comparable<Key> {
    // Keeps look-ups logarithmic when many names share a hash code.
    @Override
    public int compareTo(Key other) {
      int byName = name.compareTo(other.name);
      return byName != 0 ? byName : fixity.compareTo(other.fixity);
    }
  }

  private static final Map<Key, Operator> STANDARD = standardTable();
  private static final Set<String> EXTENSIONS = Set.of("\\\\", "iff", "implies", "not", "<=", "!=");

  private Map<Key, Operator> table;

  /** Whether another instance may see the table, so that it must be copied before a change. */
  private boolean shared = true;

  private Operators(Map<Key, Operator> table) {
    this.table = table;
  }

  /** A new table with the operators of SWI-Prolog, of its CHR library and of chr4j. */
  public static Operators standard() {
    return new Operators(STANDARD);
  }

  /** A table with the same operators, which changes independently of this one. */
  public Operators copy() {
    shared = true;
    return new Operators(table);
  }

  /**
   * Defines an operator, replacing one of the same name and position (prefix, infix or postfix).
   *
   * @param priority from 1, which binds tightest, to 1200; 0 removes the operator
   * @param type one of {@code xfx xfy yfx fx fy xf yf}
   * @throws IllegalArgumentException if the priority, the type or the name is not allowed
   */
  public void define(int priority, String type, String name) {
    Operator operator = Operator.of(priority, type, name);
    check(operator);
    if (shared) {
      table = new HashMap<>(table);
      shared = false;
    }
    Key key = new Key(name, operator.fixity());
    if (priority == 0) {
      table.remove(key);
    } else {
      table.put(key, operator);
    }
  }

  @Nullable Operator prefix(String name) {
    return table.get(new Key(name, Fixity.PREFIX));
  }

  @Nullable Operator infix(String name) {
    return table.get(new Key(name, Fixity.INFIX));
  }

  @Nullable Operator postfix(String name) {
    return table.get(new Key(name, Fixity.POSTFIX));
  }

  boolean isOperator(String name) {
    return infix(name) != null || prefix(name) != null || postfix(name) != null;
  }

  /** Whether this is one that SWI-Prolog lacks, and that the program has not declared itself. */
  @SuppressWarnings("ReferenceEquality") // A declaration makes an equal operator anew.
  static boolean isExtension(Operator operator) {
    return EXTENSIONS.contains(operator.name())
        && STANDARD.get(new Key(operator.name(), operator.fixity())) == operator;
  }

  private static void check(Operator operator) {
    int priority = operator.priority();
    String name = operator.name();
    if (priority < 0 || priority > Operator.MAX_PRIORITY) {
      throw new IllegalArgumentException(
          "an operator's priority is between 0 and 1200, not " + priority);
    }
    if (name.equals(",")) {
      throw new IllegalArgumentException("the comma cannot be redefined");
    }
    if (name.equals("[]") || name.equals("{}") || name.isEmpty()) {
      throw new IllegalArgumentException("'" + name + "' cannot be an operator");
    }
    if (name.equals("|")
        && (operator.fixity() != Fixity.INFIX || (priority > 0 && priority <= 1000))) {
      throw new IllegalArgumentException(
          "the bar can only be an infix operator with a priority above 1000");
    }
  }

  private static Map<Key, Operator> standardTable() {
    Map<Key, Operator> table = new HashMap<>();
    // SWI-Prolog 9
    add(table, 1200, "xfx", ":- --> =>");
    add(table, 1200, "fx", ":- ?-");
    add(table, 1150, "fx", "discontiguous dynamic initialization meta_predicate multifile public");
    add(table, 1150, "fx", "module_transparent table thread_initialization thread_local volatile");
    add(table, 1105, "xfy", "|");
    add(table, 1100, "xfy", ";");
    add(table, 1050, "xfy", "-> *->");
    add(table, 1000, "xfy", ",");
    add(table, 900, "fy", "\\+");
    add(table, 800, "xfx", ":=");
    add(table, 700, "xfx", "= \\= == \\== =@= \\=@= @< @> @=< @>= =.. as >:< :<");
    add(table, 700, "xfx", "is < > =< >= =:= =\\=");
    add(table, 600, "xfy", ":");
    add(table, 500, "yfx", "+ - /\\ \\/");
    add(table, 400, "yfx", "* / // mod rem div rdiv xor << >>");
    add(table, 200, "xfx", "**");
    add(table, 200, "xfy", "^");
    add(table, 200, "fy", "+ - \\");
    add(table, 1, "fx", "$");
    // Its CHR library
    add(table, 1200, "xfx", "@");
    add(table, 1190, "xfx", "pragma");
    add(table, 1180, "xfx", "<=> ==>");
    add(table, 1150, "fx", "chr_constraint chr_type chr_declaration chr_preprocessor ?");
    add(table, 1150, "fx", "constraints handler rules");
    add(table, 1130, "xfx", "--->");
    add(table, 1100, "xfx", "\\");
    add(table, 500, "yfx", "#");
    // Negation as absence, formulas, and Java's comparisons
    add(table, 1150, "xfy", "\\\\");
    add(table, 1120, "xfy", "iff");
    add(table, 1110, "xfy", "implies");
    add(table, 900, "fy", "not");
    add(table, 700, "xfx", "<= !=");
    return table;
  }

  private static void add(Map<Key, Operator> table, int priority, String type, String names) {
    for (String name : names.split(" ", -1)) {
      Operator operator = Operator.of(priority, type, name);
      table.put(new Key(name, operator.fixity()), operator);
    }
  }
}
