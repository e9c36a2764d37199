package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.JavaLists;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Placeholder;
import org.jspecify.annotations.Nullable;

/** Lowers the arguments of goals. What a tree means depends on the type that its place demands. */
record Values(Block block) {
  /** Lowers a tree where any term will do: a bare name builds a term, and a dotted one calls. */
  Expr natural(Syntax syntax) {
    if (syntax instanceof Syntax.Variable variable) {
      return block.read(variable);
    }
    if (Trees.isJava(syntax)) {
      return new JavaCalls(block).value(syntax);
    }
    if (isGround(syntax)) {
      return new Expr.Constant(Syntax.toTerm(syntax, Placeholder::new));
    }
    if (syntax instanceof Syntax.Items list) {
      List<Expr> items = list.items().stream().map(this::term).toList();
      Syntax tail = list.tail();
      return block.shallow(
          Exprs.list(items, tail == null ? new Expr.Constant(Atom.NIL) : term(tail)));
    }
    Syntax.Application application = (Syntax.Application) syntax;
    if (application.args().isEmpty()) {
      return new JavaCalls(block).value(application);
    }
    List<Expr> arguments = new ArrayList<>();
    for (Syntax argument : application.args()) {
      arguments.add(term(argument));
    }
    return block.shallow(Exprs.functor(application.name(), List.copyOf(arguments)));
  }

  Expr term(Syntax syntax) {
    return Exprs.toTerm(natural(syntax));
  }

  /** Lowers a tree where a Java value is wanted: arithmetic is evaluated, and a bare name calls. */
  Expr evaluated(Syntax syntax) {
    if (Arithmetic.isFunction(syntax)
        || (syntax instanceof Syntax.Application
            && new Arithmetic(block).isLeftToRunTime(syntax))) {
      return new Arithmetic(block).number(syntax);
    }
    return syntax instanceof Syntax.Application
        ? new JavaCalls(block).value(syntax)
        : natural(syntax);
  }

  Expr typed(Syntax syntax, JavaType type) {
    block.context.expect(syntax, type);
    if (type.isTerm()) {
      return term(syntax);
    }
    Coercion coercion = new Coercion(block);
    if (block.isNew(syntax)) {
      // Even in a rule file: a fresh variable could never be converted.
      throw block.unrestricted((Syntax.Variable) syntax);
    }
    Expr value = evaluated(syntax);
    JavaCalls calls = new JavaCalls(block);
    boolean isCall =
        syntax instanceof Syntax.Constant
            && coercion.tryConvert(value, type) == null
            && calls.isHostMethod(syntax);
    return coercion.convert(isCall ? calls.value(syntax) : value, type, syntax);
  }

  /** Lowers an argument, for which a number may have to become a decimal, or a list a List. */
  Expr passed(Syntax syntax, JavaType type) {
    JavaTypes types = new JavaTypes(block.context.host());
    if (Trees.isList(syntax) && types.isList(type)) {
      return list(syntax, type, Objects.requireNonNull(types.elementOf(type)));
    } else if (!type.equals(JavaType.BIG_DECIMAL)) {
      return typed(syntax, type);
    }
    return new Arithmetic(block).decimal(syntax);
  }

  List<Expr> arguments(Syntax goal, Symbol symbol) {
    return arguments(Trees.arguments(goal), symbol.parameters());
  }

  List<Expr> arguments(List<Syntax> trees, List<Component> components) {
    List<Expr> arguments = new ArrayList<>();
    for (Syntax tree : trees) {
      Component part = components.get(arguments.size());
      if (!part.nullable() || part.type().isTerm()) {
        arguments.add(passed(tree, part.type()));
      } else if (Nulls.isLiteral(tree, part.type(), block.context)) {
        arguments.add(Exprs.nullOf(part.type()));
      } else {
        arguments.add(Nulls.unchecked(passed(tree, part.type())));
      }
    }
    return List.copyOf(arguments);
  }

  private Expr list(Syntax syntax, JavaType type, JavaType element) {
    if (!type.erased().equals(JavaTypes.ANY_LIST.erased())) {
      throw block.context.error(Message.TYPE_MISMATCH, syntax, type, "a List");
    }
    List<Syntax> items = syntax instanceof Syntax.Items list ? list.items() : List.of();
    Syntax tail = syntax instanceof Syntax.Items list ? list.tail() : null;
    Expr[] first = items.stream().map(item -> passed(item, element)).toArray(Expr[]::new);
    Expr array = Exprs.total(Operator.Kind.ARRAY, "", new JavaType.Array(JavaType.OBJECT), first);
    Expr rest =
        tail == null
            ? Exprs.ofClass(Operator.Kind.STATIC_CALL, type, "of", JavaTypes.ANY_LIST)
            : passed(tail, type);
    return Exprs.cast(
        Exprs.library(
            JavaLists.class,
            "prepend",
            JavaTypes.ANY_LIST,
            Operator.Reads.NOTHING,
            Operator.Risk.NONE,
            rest,
            array),
        type);
  }

  /**
   * Lowers a tree that is to be compared with a value. Beside a Java value it is read as one of
   * that type, except in a rule file, where a term of another type is merely unequal.
   */
  Expr beside(Syntax syntax, Expr other) {
    JavaType type = other.type();
    block.context.expect(syntax, type);
    if (Nulls.mayBeNull(other) && Nulls.isLiteral(syntax, type, block.context)) {
      return Exprs.nullOf(type);
    } else if (Trees.isList(syntax) && type.erased().equals(JavaTypes.ANY_LIST.erased())) {
      return passed(syntax, type);
    }
    if (type.isTerm() || (block.context.isFile() && !(syntax instanceof Syntax.Constant))) {
      return natural(syntax);
    }
    if (syntax instanceof Syntax.Constant constant) {
      Expr literal =
          new Coercion(block).tryConvert(new Expr.Constant(constant.value()), widest(type));
      // The integer 1 is not the same term as 1.0.
      boolean differs =
          constant.value() instanceof Int && widest(type) == JavaType.Primitive.DOUBLE;
      if (literal != null && !differs) {
        return isBoxedLoosely(natural(syntax), type) ? natural(syntax) : literal;
      }
      return block.context.isFile() || differs ? natural(syntax) : typed(syntax, type);
    }
    Expr value = evaluated(syntax);
    if (!value.type().isTerm() && commonType(type, value.type()) == null) {
      throw new Coercion(block).mismatch(value, type, syntax);
    }
    return value;
  }

  /** Lowers the two sides of a comparison, each in the light of the other. */
  List<Expr> pair(Syntax left, Syntax right) {
    boolean leftLeads = left instanceof Syntax.Variable || Trees.isJava(left);
    Expr leader = natural(leftLeads ? left : right);
    Expr follower = beside(leftLeads ? right : left, leader);
    block.context.expect(leftLeads ? left : right, follower.type());
    leader = follower.is(Operator.Kind.NULL) ? Nulls.unchecked(leader) : leader;
    return leftLeads ? List.of(leader, follower) : List.of(follower, leader);
  }

  /** Returns the type in which values of two Java types can be compared, if there is one. */
  @Nullable JavaType commonType(JavaType a, JavaType b) {
    if (a.equals(b)) {
      return a;
    }
    if (a.unboxed() != null && b.unboxed() != null) {
      return widest(a).equals(widest(b)) ? widest(a) : null;
    }
    if (a instanceof JavaType.Primitive || b instanceof JavaType.Primitive) {
      return null;
    }
    Host host = block.context.host();
    return host.isAssignable(a, b) ? b : host.isAssignable(b, a) ? a : null;
  }

  private static JavaType widest(JavaType type) {
    JavaType.Primitive primitive = type.unboxed();
    if (primitive == null || !primitive.isNumeric()) {
      return Objects.requireNonNullElse(primitive, type);
    }
    return primitive.isInteger() ? JavaType.Primitive.LONG : JavaType.Primitive.DOUBLE;
  }

  /** An Object can hold a number in any box, so a literal is compared with it as a term. */
  static boolean isBoxedLoosely(Expr literal, JavaType type) {
    return type.unboxed() == null
        && literal instanceof Expr.Constant constant
        && Builtins.isNumber(constant.term());
  }

  /** Returns whether the tree is a term without variables or calls. */
  static boolean isGround(Syntax syntax) {
    return Trees.nodes(syntax).stream()
        .noneMatch(
            node ->
                node instanceof Syntax.Variable
                    || Trees.isJava(node)
                    || (node instanceof Syntax.Application call && call.args().isEmpty()));
  }
}
