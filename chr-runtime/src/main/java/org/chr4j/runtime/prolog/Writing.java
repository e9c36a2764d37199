package org.chr4j.runtime.prolog;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.syntax.PrologWriter;
import org.chr4j.runtime.syntax.PrologWriter.Option;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Text;
import org.chr4j.runtime.term.Var;

/** The texts that the writing predicates make of terms. */
final class Writing {
  private static final Set<Option> WRITE = EnumSet.of(Option.NUMBERVARS);
  private static final Set<Option> WRITEQ =
      EnumSet.of(Option.NUMBERVARS, Option.QUOTED, Option.ISO_ESCAPES);
  private static final Set<Option> PRINT = EnumSet.of(Option.NUMBERVARS, Option.QUOTED);
  private static final Set<Option> CANONICAL =
      EnumSet.of(Option.QUOTED, Option.IGNORE_OPS, Option.ISO_ESCAPES, Option.PLAIN_BRACES);

  private Writing() {}

  /** Takes the letter that {@code format/2} has for the style: w, q, p or k. */
  static String inStyle(Machine machine, char style, Term term) {
    return switch (style) {
      case 'q' -> text(machine, term, WRITEQ, Map.of());
      case 'p' -> text(machine, term, PRINT, Map.of());
      case 'k' -> text(machine, term, CANONICAL, letters(machine, term));
      default ->
          term.deref() instanceof Atom || term.deref() instanceof Text
              ? term.asString()
              : text(machine, term, WRITE, Map.of());
    };
  }

  /** Takes the options of {@code write_term/2}, and passes over those that it does not know. */
  static String withOptions(Machine machine, Term term, Term list) {
    Set<Option> options = EnumSet.noneOf(Option.class);
    Map<Var, String> names = new HashMap<>();
    boolean stop = false;
    boolean newline = false;
    for (Term element : list.asList()) {
      if (!(element instanceof Compound option && option.arity() == 1)) {
        throw Faults.domain("write_option", element);
      }
      Term value = option.arg(0).deref();
      switch (option.name()) {
        case "quoted" -> set(options, Option.QUOTED, Conversions.toBoolean(value));
        case "ignore_ops" -> set(options, Option.IGNORE_OPS, Conversions.toBoolean(value));
        case "numbervars" -> set(options, Option.NUMBERVARS, Conversions.toBoolean(value));
        case "spacing" -> set(options, Option.SPACED, value.asString().equals("next_argument"));
        case "character_escapes" -> set(options, Option.NO_ESCAPES, !Conversions.toBoolean(value));
        case "fullstop" -> stop = Conversions.toBoolean(value);
        case "nl" -> newline = Conversions.toBoolean(value);
        case "variable_names" -> addNames(value, names);
        default -> {}
      }
    }
    return text(machine, term, options, names)
        + (stop ? "." : "")
        + (newline ? "\n" : stop ? " " : "");
  }

  private static void set(Set<Option> options, Option option, boolean on) {
    if (on) {
      options.add(option);
    } else {
      options.remove(option);
    }
  }

  private static void addNames(Term bindings, Map<Var, String> names) {
    for (Term binding : bindings.asList()) {
      if (!(binding instanceof Compound pair && pair.is("=", 2))) {
        throw Faults.type("variable_assignment", binding);
      } else if (pair.arg(1).deref() instanceof Var variable) {
        names.putIfAbsent(variable, pair.arg(0).asString());
      }
    }
  }

  /** Names the variables A, B and so on, and those that occur once {@code _}. */
  private static Map<Var, String> letters(Machine machine, Term term) {
    Map<Var, Boolean> repeats = new LinkedHashMap<>();
    if (!term.isGround()) {
      PrologWriter.write(
          term,
          machine.program.operators(),
          CANONICAL,
          variable -> repeats.put(variable, repeats.containsKey(variable)) == null ? "A" : "B",
          machine::poll);
    }
    Map<Var, String> names = new HashMap<>();
    int count = 0;
    for (Map.Entry<Var, Boolean> entry : repeats.entrySet()) {
      names.put(entry.getKey(), entry.getValue() ? PrologWriter.variableName(count++) : "_");
    }
    return names;
  }

  private static String text(
      Machine machine, Term term, Set<Option> options, Map<Var, String> names) {
    return PrologWriter.write(
        term,
        machine.program.operators(),
        options,
        variable -> names.getOrDefault(variable, "_" + variable.id()),
        machine::poll);
  }
}
