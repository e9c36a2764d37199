package org.chr4j.processor.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Turns the syntax of one rule into terms, and notes what in it lies outside the theory. */
final class Translator {
  private static final Set<String> CONTROL = Set.of(",/2", ";/2", "->/2", "\\+/1");
  private static final Set<String> EQUALITIES = Set.of("=/2", "\\=/2", "==/2", "\\==/2", "!=/2");
  private static final Set<String> RESERVED = Set.of(Values.VALUE, Shapes.TELL, Machine.LATER);

  private final RuleSet program;
  private final Source source;
  private final Map<String, Var> variables;
  private @Nullable String foreign;

  Translator(RuleSet program, Source source, Map<String, Var> variables) {
    this.program = program;
    this.source = source;
    this.variables = variables;
  }

  Rule rule(int index, RuleSyntax rule) {
    rule.heads().forEach(this::declare);
    List<Rule.Head> heads =
        rule.heads().stream().map(head -> new Rule.Head(head(head), head.removed())).toList();
    List<Rule.Absence> absences = new ArrayList<>();
    for (RuleSyntax.Absence absence : rule.absences()) {
      absences.add(
          new Rule.Absence(
              absence.heads().stream().map(this::head).toList(), goals(absence.guard(), false)));
    }
    Term guard = goals(rule.guard(), false);
    Term body = goals(rule.body(), true);
    String unstable =
        absences.isEmpty()
            ? Monotonicity.offence(heads.stream().map(Rule.Head::pattern).toList(), guard, body)
            : "absent";
    return new Rule(
        index,
        rule,
        heads,
        List.copyOf(absences),
        guard,
        body,
        foreign,
        unstable == null ? null : "uses " + unstable + ", which is not monotone");
  }

  /** Gives the variables in typed arguments their sorts, before any is met elsewhere. */
  private void declare(RuleSyntax.Head head) {
    List<Sort> sorts =
        program.signatures().getOrDefault(Trees.indicator(head.constraint()), List.of());
    for (int i = 0; i < sorts.size(); i++) {
      Sort sort = sorts.get(i);
      if (sort.isGround()
          && Trees.argument(head.constraint(), i) instanceof Syntax.Variable variable
          && !variable.name().equals("_")) {
        variables.putIfAbsent(variable.name(), new Unknown(variable.name(), sort));
      }
    }
  }

  private Term head(RuleSyntax.Head head) {
    Syntax constraint = head.constraint();
    List<Sort> sorts = program.signatures().get(Trees.indicator(constraint));
    if (head.negated()) {
      outside("has a negated head");
    } else if (sorts == null) {
      outside("matches " + Trees.indicator(constraint) + ", a constraint of another handler");
    }
    List<Term> args = new ArrayList<>();
    for (Syntax argument : Trees.arguments(constraint)) {
      Sort sort = sorts == null ? Sort.TERM : sorts.get(args.size());
      boolean anonymous =
          argument instanceof Syntax.Variable variable && variable.name().equals("_");
      Term arg = anonymous ? new Unknown("_", sort) : typed(argument, sort);
      if (sort.isGround() && Unknown.sortOf(arg).isGround() && !Unknown.sortOf(arg).equals(sort)) {
        outside("compares arguments of different Java types");
      }
      args.add(arg);
    }
    return Shapes.build(String.valueOf(Trees.name(constraint)), args);
  }

  private Term goals(List<Syntax> goals, boolean inBody) {
    return Shapes.conjunction(goals.stream().map(goal -> goal(goal, inBody)).toList());
  }

  private Term goal(Syntax goal, boolean inBody) {
    String indicator = Trees.indicator(goal);
    String name = String.valueOf(Trees.name(goal));
    List<Syntax> arguments = Trees.arguments(goal);
    List<Sort> sorts = program.signatures().get(indicator);
    if (sorts != null && inBody) {
      return constraint(name, arguments, sorts);
    }
    if (CONTROL.contains(indicator)) {
      return Shapes.build(
          name, arguments.stream().map(part -> goals(Trees.conjuncts(part), inBody)).toList());
    }
    if (name.equals("fresh") || Set.of("true/0", "fail/0", "false/0").contains(indicator)) {
      return name.startsWith("fa") ? Atom.FALSE : Atom.TRUE;
    }
    Term term =
        Shapes.build(
            indicator.equals("<=/2") ? "=<" : name, arguments.stream().map(this::term).toList());
    if (Comparisons.isComparison(term) || indicator.equals("is/2")) {
      arguments.subList(name.equals("is") ? 1 : 0, 2).forEach(this::expression);
    } else if (EQUALITIES.contains(indicator)) {
      return equality(term, arguments);
    } else if (Stream.of(TermBuiltins.TYPE_TESTS, TermBuiltins.RELATIONS, TermBuiltins.UNSTABLE)
        .noneMatch(set -> set.contains(indicator))) {
      outside(
          indicator.equals("not/1")
              ? "tells a negated constraint"
              : "calls "
                  + source.textOf(goal)
                  + ", which is neither a constraint of this program nor a built-in");
      return Atom.TRUE;
    } else if (Terms.variables(term).stream().anyMatch(v -> Unknown.sortOf(v).isOpaque())) {
      outside("looks into a Java object with " + source.textOf(goal));
    }
    return term;
  }

  private Term equality(Term goal, List<Syntax> arguments) {
    List<Term> sides = Shapes.args(goal);
    if (Shapes.is(goal, "!=", 2) && sides.stream().allMatch(Translator::isTypedArithmetic)) {
      return Shapes.build("=\\=", sides);
    }
    for (int i = 0; i < 2; i++) {
      Sort sort = Unknown.sortOf(sides.get(i));
      Term other = sides.get(1 - i);
      if (Shapes.is(goal, "!=", 2)
          && other instanceof Compound call
          && Evaluator.isFunction(call.name(), call.arity())) {
        outside("uses != on arithmetic over terms");
      } else if (sort.isGround() && !(other instanceof Var)) {
        if (!sort.admits(other)) {
          outside("compares a Java value with " + source.textOf(arguments.get(1 - i)));
        } else {
          note(sort, other);
        }
      }
    }
    boolean onObject =
        sides.stream().anyMatch(side -> Unknown.sortOf(side).kind() == Sort.Kind.OBJECT);
    return Shapes.is(goal, "!=", 2) && onObject ? Shapes.build("\\==", sides) : goal;
  }

  private static boolean isTypedArithmetic(Term term) {
    return term instanceof Compound call
        ? Evaluator.isFunction(call.name(), call.arity())
            && call.args().stream().allMatch(Translator::isTypedArithmetic)
        : Builtins.isNumber(term) || Unknown.sortOf(term).isNumeric();
  }

  /** {@code gcd(M - N)} with a numeric argument becomes {@code V is M - N, gcd(V)}. */
  private Term constraint(String name, List<Syntax> arguments, List<Sort> sorts) {
    List<Term> goals = new ArrayList<>();
    List<Term> args = new ArrayList<>();
    for (Syntax argument : arguments) {
      Sort sort = sorts.get(args.size());
      if (sort.isNumeric() && !(argument instanceof Syntax.Constant)) {
        expression(argument);
        Term expression = term(argument);
        Term value =
            Unknown.sortOf(expression).equals(sort) ? expression : new Unknown("_", Sort.TERM);
        if (!value.equals(expression)) {
          goals.add(
              Compound.of(
                  "is",
                  value,
                  sort.equals(Sort.FLOAT) ? Compound.of("float", expression) : expression));
        }
        args.add(value);
      } else {
        args.add(typed(argument, sort));
      }
    }
    goals.add(Compound.of(Shapes.TELL, Shapes.build(name, args)));
    return Shapes.conjunction(goals);
  }

  private Term typed(Syntax argument, Sort sort) {
    Term term = term(argument);
    Term value = sort.equals(Sort.FLOAT) && term instanceof Int ? Real.of(term.asDouble()) : term;
    if (!(value instanceof Var) && !sort.admits(value)) {
      outside("leaves the value of " + source.textOf(argument) + " to Java");
    } else if (value.isGround()) {
      note(sort, value);
    }
    return value;
  }

  private void note(Sort sort, Term constant) {
    if (sort.kind() == Sort.Kind.OBJECT && constant instanceof Atom) {
      for (Term other : program.constants(sort)) {
        if (!other.equals(constant) && spelling(other).equals(spelling(constant))) {
          outside("writes " + constant + ", which may be the same constant as " + other);
        }
      }
    }
    program.noteConstant(sort, constant);
  }

  private static String spelling(Term atom) {
    return Shapes.name(atom).replace("_", "").toLowerCase(Locale.ROOT);
  }

  private void expression(Syntax expression) {
    for (Syntax node : Trees.nodes(expression)) {
      String name = Trees.name(node);
      if (name != null && !Evaluator.isFunction(name, Trees.arguments(node).size())) {
        outside("calls " + source.textOf(node) + " in Java");
      }
    }
  }

  private Term term(Syntax syntax) {
    for (Syntax node : Trees.nodes(syntax)) {
      if (node instanceof Syntax.Member
          || (node instanceof Syntax.Application call
              && (call.args().isEmpty() || RESERVED.contains(call.name())))) {
        outside("calls " + source.textOf(node) + " in Java");
        return new Unknown("_", Sort.TERM);
      }
    }
    return Syntax.toTerm(
        syntax,
        name ->
            name.equals("_")
                ? new Unknown(name, Sort.TERM)
                : variables.computeIfAbsent(name, key -> new Unknown(name, Sort.TERM)));
  }

  private void outside(String reason) {
    foreign = foreign == null ? reason : foreign;
  }
}
