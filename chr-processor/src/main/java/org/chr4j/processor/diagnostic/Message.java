package org.chr4j.processor.diagnostic;

import java.util.Locale;

/** The catalogue of everything that the compiler reports. Each is tagged with its name. */
public enum Message {
  // Annotations.
  MISPLACED_ANNOTATION("%s"),
  BAD_HANDLER_OPTION("%s"),
  PACKAGE_CLASH("%s and %s would both generate %s; give one a packageName in @Handler"),
  RULE_FILE_NOT_FOUND(
      "cannot find the rule file %s in the class output, on the source path or on the class path"),
  RULE_FILE_UNREADABLE("cannot read the rule file %s: %s"),
  BAD_USES("cannot use %s: %s"),
  USES_CYCLE("handlers use each other in a cycle: %s"),

  // Syntax.
  SYNTAX("%s"),
  PERCENT_IS_COMMENT("%s"),
  TOO_LARGE("%s"),
  NOT_A_RULE("this is not a rule: it has no <=> or ==>"),
  BAD_CLAUSE("%s"),
  BAD_DIRECTIVE("%s"),
  BAD_DECLARATION("%s"),
  BAD_HEAD("%s"),
  BAD_PRAGMA("%s"),
  BAD_AGGREGATE("%s"),
  BAD_QUERY("%s"),

  // Names and types.
  DUPLICATE_CONSTRAINT("the constraint %s is declared twice"),
  RESERVED_CONSTRAINT("%s is part of the syntax of rules and cannot be a constraint"),
  UNKNOWN_TYPE("unknown type %s"),
  NOT_PUBLIC("%s must be public, as the generated package uses it"),
  UNKNOWN_CONSTRAINT("unknown constraint %s"),
  UNKNOWN_GOAL("unknown constraint or method %s"),
  UNKNOWN_METHOD("unknown method %s"),
  UNKNOWN_NAME("unknown class or field %s"),
  WRONG_ARITY("%s takes %s, not %s"),
  TYPE_MISMATCH("wrong type: expected %s but found %s"),
  NO_APPLICABLE_METHOD("no method %s takes these types of arguments; there is %s"),
  AMBIGUOUS_METHOD("the call fits both %s and %s"),
  BAD_PATTERN("%s"),
  BAD_NAMED_ARGUMENT("%s"),
  CHECKED_EXCEPTION("%s throws the checked exception %s, which a rule cannot handle"),
  NOT_A_GOAL("%s is not a goal: %s"),
  CONSTRAINT_IN_GUARD(
      "a guard cannot ask %s, a constraint of its own handler; make it a head or use absent"),
  EFFECT_IN_GUARD("%s returns nothing, so it is an effect, which a guard must not have"),
  NOT_RANGE_RESTRICTED("rule %s is not range-restricted: %s gets no value from %s"),

  // Modes.
  WRONG_MODE("%s is not allowed in %s mode, only in %s mode"),
  IMPURE_CALL("%s, so it cannot be called %s"),
  CYCLE("in adaptive mode nothing may depend on itself through %s, but there is a cycle: %s"),
  UNSOUND_IN_SAT(
      "a later equality could change the outcome of %s, so in SAT mode its clause would be unsound"),

  // Confluence.
  NOT_CONFLUENT("%s"),

  // The compiler's own trouble.
  EARLIER_RECORD("javac cannot compile the record %s after reading an earlier build's; %s"),
  CANNOT_WRITE("cannot write %s: %s"),
  INTERNAL("chr4j failed on this class, which is a fault in chr4j: %s"),

  SINGLETON_VARIABLE(
      Severity.WARNING, "the variable %s occurs only once; if that is meant, call it _%1$s"),
  UNDEFINED_PREDICATE(Severity.WARNING, "%s is not defined, so calling it is an error"),
  RULE_NEVER_FIRES(Severity.WARNING, "rule %s can never fire: %s"),
  ARRAY_ARGUMENT(
      Severity.WARNING, "%s is an array, which is compared by identity and can change; use a List"),
  MUTABLE_ARGUMENT(
      Severity.WARNING,
      "%s is hashed by value and can change through %s, after which its constraint is never found"
          + " again; use an immutable class, such as a record"),
  VARIABLE_LIKE_CONSTANT(
      Severity.WARNING, "%s is a variable, and stands for any %s; %s, or else rename the variable"),
  DECIMAL_EQUALS(
      Severity.WARNING,
      "%s is shared, which compares by equals, so 10.0 does not match 10.00; use two variables and =:="),
  UNEVALUATED_TERM(
      Severity.WARNING,
      "%s is a compound term, which can never be converted to the Java type needed here"),
  RULES_REORDERED(
      Severity.WARNING,
      "Java groups repeated annotations, so every @%s comes before any @%s and the rules do not"
          + " run in the order written; keep each kind together, or move the rules into files"),
  UNSTABLE_TEST(
      Severity.WARNING,
      "a later binding could change the outcome of %s, so after a deletion the store may differ"
          + " from a run from scratch"),
  CONFLUENCE_UNDECIDED(Severity.WARNING, "%s"),

  CONFLUENT(Severity.NOTE, "%s"),
  PLAN(Severity.NOTE, "%s");

  /** How much a message matters. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  private final Severity severity;
  private final String format;

  Message(String format) {
    this(Severity.ERROR, format);
  }

  Message(Severity severity, String format) {
    this.severity = severity;
    this.format = format;
  }

  /** Returns how much it matters. */
  public Severity severity() {
    return severity;
  }

  /** Returns whether another processor may yet supply what is missing, in a later round. */
  public boolean mayResolveLater() {
    return switch (this) {
      case UNKNOWN_TYPE, UNKNOWN_GOAL, UNKNOWN_METHOD, UNKNOWN_NAME, NOT_PUBLIC -> true;
      case WRONG_ARITY, NO_APPLICABLE_METHOD, TYPE_MISMATCH, BAD_USES -> true;
      default -> false;
    };
  }

  /** Returns this message about a place. */
  public Problem at(Place place, Object... arguments) {
    return new Problem(this, place, String.format(Locale.ROOT, format, arguments));
  }
}
