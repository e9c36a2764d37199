package org.chr4j.processor.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.host.JavaType;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Int;

/** Carries out the directives of SWI-Prolog's {@code .chr} format. */
final class Directives {

  private static final Set<String> INTEGER_TYPES = Set.of("int", "natural", "dense_int");

  private record Pending(Source source, Syntax specification) {}

  private final Operators table = Operators.standard();
  private final List<ParsedProgram.OperatorDeclaration> operators = new ArrayList<>();
  private final List<Pending> constraints = new ArrayList<>();
  private final Map<String, String> aliases = new HashMap<>();

  Operators table() {
    return table;
  }

  List<ParsedProgram.OperatorDeclaration> operators() {
    return List.copyOf(operators);
  }

  void define(ParsedProgram.OperatorDeclaration operator) {
    table.define(operator.priority(), operator.type(), operator.name());
    operators.add(operator);
  }

  /** Returns false if it is none of these directives. */
  boolean run(Source source, Syntax directive) {
    List<Syntax> arguments = Trees.arguments(directive);
    String name = Objects.requireNonNullElse(Trees.name(directive), source.textOf(directive));
    if (Set.of("chr_constraint", "constraints").contains(name) && !arguments.isEmpty()) {
      arguments.forEach(list -> Trees.conjuncts(list).forEach(item -> declare(source, item)));
    } else if (Trees.is(directive, "chr_type", 1)) {
      alias(arguments.get(0));
    } else if (Trees.is(directive, "op", 3)) {
      operator(source, directive);
    } else if (Trees.is(directive, "module", 2)) {
      Trees.children(arguments.get(1)).stream()
          .filter(export -> Trees.is(export, "op", 3))
          .forEach(export -> operator(source, export));
    } else {
      return Set.of("module", "use_module", "chr_option", "handler").contains(name);
    }
    return true;
  }

  /** Types are resolved at the end, since an alias may follow its use. */
  List<Declaration> declarations() {
    List<Declaration> declarations = new ArrayList<>();
    for (Pending pending : constraints) {
      Syntax item = pending.specification();
      boolean bare = arity(item) >= 0;
      declarations.add(
          Declaration.of(
              Objects.requireNonNull(Trees.name(bare ? Trees.argument(item, 0) : item)),
              bare
                  ? Collections.nCopies(arity(item), JavaType.TERM)
                  : Trees.arguments(item).stream().map(this::type).toList(),
              pending.source().at(item)));
    }
    return declarations;
  }

  private void declare(Source source, Syntax item) {
    Place place = source.at(item);
    Sizes.check(
        Math.max(arity(item), Trees.arguments(item).size()), Sizes.ARITY, "arguments", place);
    if (arity(item) < 0
        && (Trees.name(item) == null
            || !Trees.arguments(item).stream().allMatch(Directives::isMode))) {
      throw Message.BAD_DECLARATION
          .at(place, "declare a constraint as name/arity, or with modes as in name(+int, ?any)")
          .reject();
    }
    constraints.add(new Pending(source, item));
  }

  /** Returns the arity of {@code name/arity}, or -1 for anything else. */
  private static int arity(Syntax item) {
    return Trees.is(item, "/", 2)
            && Trees.argument(item, 0) instanceof Syntax.Constant name
            && Trees.name(name) != null
        ? smallNumber(Trees.argument(item, 1))
        : -1;
  }

  private static int smallNumber(Syntax syntax) {
    return syntax instanceof Syntax.Constant constant && constant.value() instanceof Int number
        ? (int) Math.max(-1, Math.min(number.value(), Integer.MAX_VALUE))
        : -1;
  }

  private static boolean isMode(Syntax argument) {
    return Set.of("+/0", "+/1", "?/0", "?/1", "-/0", "-/1").contains(Trees.indicator(argument));
  }

  private JavaType type(Syntax mode) {
    String name = Trees.is(mode, "+", 1) ? Trees.indicator(Trees.argument(mode, 0)) : "";
    for (int i = 0; i < aliases.size() && aliases.containsKey(name); i++) {
      name = aliases.get(name);
    }
    if (name.endsWith("/0") && INTEGER_TYPES.contains(name.substring(0, name.length() - 2))) {
      return JavaType.Primitive.LONG;
    }
    return name.equals("float/0") ? JavaType.Primitive.DOUBLE : JavaType.TERM;
  }

  /** Only an alias can change how an argument is stored; every algebraic type is a term. */
  private void alias(Syntax definition) {
    if (Trees.is(definition, "==", 2) && Trees.name(Trees.argument(definition, 0)) != null) {
      aliases.put(
          Trees.indicator(Trees.argument(definition, 0)),
          Trees.indicator(Trees.argument(definition, 1)));
    }
  }

  private void operator(Source source, Syntax directive) {
    int priority = smallNumber(Trees.argument(directive, 0));
    String type = Trees.name(Trees.argument(directive, 1));
    Syntax names = Trees.argument(directive, 2);
    for (Syntax item : names instanceof Syntax.Items list ? list.items() : List.of(names)) {
      String name = item instanceof Syntax.Constant ? Trees.name(item) : null;
      if (priority < 0 || type == null || name == null) {
        throw Message.BAD_DIRECTIVE
            .at(source.at(directive), "declare an operator as in op(700, xfx, leq)")
            .reject();
      }
      try {
        define(new ParsedProgram.OperatorDeclaration(priority, type, name));
      } catch (IllegalArgumentException refused) {
        throw Message.BAD_DIRECTIVE
            .at(source.at(directive), String.valueOf(refused.getMessage()))
            .reject();
      }
    }
  }
}
