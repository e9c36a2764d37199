package org.chr4j.processor.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.prolog.Library;
import org.chr4j.runtime.prolog.Primitives;
import org.chr4j.runtime.syntax.Syntax;

/** Follows {@code if}, {@code elif}, {@code else} and {@code endif} through one source. */
final class Conditions {
  private static final Set<String> DIRECTIVES = Set.of("if/1", "elif/1", "else/0", "endif/0");

  /** One {@code if} whose {@code endif} is still to come. */
  private static final class Section {
    final Syntax start;
    boolean isChosen;
    boolean isSettled;
    boolean hasElse;

    Section(Syntax start, boolean isSkipped) {
      this.start = start;
      this.isSettled = isSkipped;
    }
  }

  private final Source source;
  private final Modules modules;
  private final Deque<Section> open = new ArrayDeque<>();

  Conditions(Source source, Modules modules) {
    this.source = source;
    this.modules = modules;
  }

  static boolean isDirective(Syntax clause) {
    return Trees.is(clause, ":-", 1)
        && DIRECTIVES.contains(Trees.indicator(Trees.argument(clause, 0)));
  }

  boolean skips() {
    return !open.isEmpty() && !open.element().isChosen;
  }

  void run(Syntax directive) {
    if (Trees.is(directive, "if", 1)) {
      open.push(new Section(directive, skips()));
    } else if (open.isEmpty()) {
      throw bad(directive, "there is no if before this");
    } else if (Trees.is(directive, "endif", 0)) {
      open.pop();
      return;
    }
    Section section = open.element();
    if (section.hasElse) {
      throw bad(directive, "only endif can follow an else");
    }
    section.hasElse = Trees.is(directive, "else", 0);
    section.isChosen =
        !section.isSettled && (section.hasElse || holds(Trees.argument(directive, 0)));
    section.isSettled |= section.isChosen;
  }

  void finish() {
    if (!open.isEmpty()) {
      throw bad(open.element().start, "this if has no endif");
    }
  }

  private boolean holds(Syntax test) {
    return switch (Trees.indicator(test)) {
      case "true/0" -> true;
      case "fail/0", "false/0" -> false;
      case "\\+/1" -> !holds(Trees.argument(test, 0));
      case ",/2" -> Trees.conjuncts(test).stream().allMatch(this::holds);
      case ";/2" -> Trees.operands(test, ";").stream().anyMatch(this::holds);
      case "current_prolog_flag/2" -> isFlag(test);
      case "current_predicate/1" -> isDefined(test, Trees.argument(test, 0));
      case "exists_source/1" -> isLibrary(test, Trees.argument(test, 0));
      default -> throw unknown(test);
    };
  }

  private boolean isFlag(Syntax test) {
    String value =
        switch (Trees.indicator(Trees.argument(test, 0))) {
          case "dialect/0" -> "swi";
          case "bounded/0" -> "false";
          default -> throw unknown(test);
        };
    Syntax asked = Trees.argument(test, 1);
    return asked instanceof Syntax.Variable || Trees.is(asked, value, 0);
  }

  private boolean isDefined(Syntax test, Syntax predicate) {
    String indicator = PrologDirectives.indicatorOf(predicate);
    if (indicator == null) {
      throw unknown(test);
    }
    return modules.find(modules.moduleOf(source), indicator) != null
        || modules.dynamic().contains(indicator)
        || BuiltinTable.find(indicator) != null
        || Primitives.find(indicator) != null
        || Library.NATIVE.contains(indicator)
        || Library.find(indicator) != null;
  }

  private boolean isLibrary(Syntax test, Syntax file) {
    if (!Trees.is(file, "library", 1)) {
      throw unknown(test);
    }
    return Library.PARTS.contains(String.valueOf(Trees.name(Trees.argument(file, 0))));
  }

  private Rejection unknown(Syntax test) {
    return bad(
        test,
        "a condition is decided at build time, and can ask only current_predicate(Name/Arity),"
            + " exists_source(library(Name)) and the flags dialect and bounded");
  }

  private Rejection bad(Syntax where, String reason) {
    return Message.BAD_DIRECTIVE.at(source.at(where), reason).reject();
  }
}
