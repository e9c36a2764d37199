package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;
import org.jspecify.annotations.Nullable;

/** Spells out what only the declarations can explain: named arguments and qualified patterns. */
record Shorthands(Checker checker, RuleSyntax rule) {
  RuleSyntax expand() {
    return rule.rewrite(head -> expand(head, true), goal -> expand(goal, false));
  }

  private Syntax expand(Syntax tree, boolean isHead) {
    return Trees.nodes(tree).stream()
            .anyMatch(node -> node instanceof Syntax.Fields || recordNamed(node) != null)
        ? rewrite(tree, isHead)
        : tree;
  }

  private Syntax rewrite(Syntax original, boolean isHead) {
    Syntax tree =
        Trees.withChildren(
            original, Trees.children(original).stream().map(part -> rewrite(part, false)).toList());
    String record = recordNamed(tree);
    if (record != null) {
      List<Syntax> args = Objects.requireNonNull(((Syntax.Member) tree).args());
      return new Syntax.Typed(Syntax.Typed.Use.PATTERN, record, args, tree.start(), tree.end());
    }
    return tree instanceof Syntax.Fields fields ? positional(fields, isHead) : tree;
  }

  /** Returns the name in {@code Expr.Add(L, R)}, which reads like a call, if it is a record's. */
  private @Nullable String recordNamed(Syntax tree) {
    if (!(tree instanceof Syntax.Member call)
        || call.args() == null
        || !Character.isUpperCase(call.name().charAt(0))) {
      return null;
    }
    String outer = rule.source().textOf(call.receiver());
    JavaType.Declared owner = checker.host().findType(outer);
    JavaType type = checker.host().findType(outer + "." + call.name());
    boolean isMethod =
        owner != null
            && checker.host().methods(owner).stream()
                .anyMatch(method -> method.name().equals(call.name()));
    return type == null || isMethod || checker.host().components(type) == null
        ? null
        : outer + "." + call.name();
  }

  private Syntax positional(Syntax.Fields fields, boolean isHead) {
    List<Syntax> args = new ArrayList<>();
    for (Component parameter : symbol(fields, isHead).parameters()) {
      int at = fields.keys().indexOf(parameter.name());
      if (at != fields.keys().lastIndexOf(parameter.name())) {
        throw bad(fields, parameter.name() + " is given twice").reject();
      } else if (at < 0 && !isHead) {
        throw bad(fields, parameter.name() + " is missing; only a head may leave arguments out")
            .reject();
      }
      args.add(
          at < 0 ? new Syntax.Variable("_", fields.start(), fields.end()) : fields.args().get(at));
    }
    return args.isEmpty()
        ? new Syntax.Constant(Atom.of(fields.name()), fields.start(), fields.end())
        : new Syntax.Application(fields.name(), args, fields.start(), fields.end());
  }

  private Symbol symbol(Syntax.Fields fields, boolean isHead) {
    List<Symbol> all = new ArrayList<>(checker.declarations().symbols());
    checker.used().forEach(used -> all.addAll(used.symbols()));
    List<Symbol> named =
        all.stream().filter(symbol -> symbol.name().equals(fields.name())).toList();
    if (named.isEmpty()) {
      throw checker.declarations().isDoubtful(fields.name())
          ? Rejection.silently()
          : Message.UNKNOWN_CONSTRAINT
              .at(rule.source().at(fields), fields.name())
              .suggesting(fields.name(), all.stream().map(Symbol::name).toList())
              .reject();
    }
    List<String> known = named.stream().flatMap(symbol -> names(symbol).stream()).toList();
    for (String key : fields.keys()) {
      if (!known.contains(key)) {
        throw bad(fields, fields.name() + " has no argument called " + key)
            .suggesting(key, known)
            .reject();
      }
    }
    List<Symbol> fitting =
        named.stream()
            .filter(symbol -> names(symbol).containsAll(fields.keys()))
            .filter(symbol -> isHead || named.size() == 1 || symbol.arity() == fields.keys().size())
            .toList();
    if (fitting.size() != 1) {
      throw bad(fields, "the names must fit exactly one of " + named).reject();
    }
    return fitting.get(0);
  }

  private static List<String> names(Symbol symbol) {
    return symbol.parameters().stream().map(Component::name).toList();
  }

  private Problem bad(Syntax where, String reason) {
    return Message.BAD_NAMED_ARGUMENT.at(rule.source().at(where), reason);
  }
}
