package org.chr4j.shell.lmntal.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Text;
import org.chr4j.shell.lmntal.check.Guard.Operation;
import org.chr4j.shell.lmntal.check.Guard.Type;
import org.chr4j.shell.lmntal.check.Guard.Value;
import org.chr4j.shell.lmntal.syntax.Names;
import org.chr4j.shell.lmntal.syntax.Place;
import org.chr4j.shell.lmntal.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** The types of a guard's variables, which narrow as its operands are checked. */
final class GuardTypes {
  private static final Set<String> FUNCTIONS =
      Set.of("+/2", "-/2", "*/2", "//2", "mod/2", "+/1", "-/1", "abs/1", "int/1", "float/1");

  private final Map<String, Type> types = new LinkedHashMap<>();

  /** Returns the name of a link or a context, or else null. */
  static @Nullable String variable(Syntax syntax) {
    if (syntax instanceof Syntax.Context context) {
      if (context.arguments() != null) {
        throw context.place().error("in a guard, write " + context.name() + " without brackets");
      }
      return context.name();
    }
    return syntax instanceof Syntax.Link link ? link.name() : null;
  }

  /** A dot after an operator makes it one on floats. */
  static String undotted(String operator) {
    return operator.endsWith(".") ? operator.substring(0, operator.length() - 1) : operator;
  }

  Map<String, Type> all() {
    return types;
  }

  Type of(Value value) {
    if (value instanceof Guard.Variable variable) {
      return types.getOrDefault(variable.name(), Type.GROUND);
    } else if (value instanceof Operation operation) {
      return operation.type();
    }
    Term name = ((Guard.Constant) value).name();
    if (Names.isNumber(name)) {
      return name instanceof Real ? Type.FLOAT : Type.INT;
    }
    return name instanceof Text ? Type.STRING : Type.UNARY;
  }

  void narrow(String name, Type type, Place place) {
    Type before = types.getOrDefault(name, Type.GROUND);
    if (before != type && isSpecific(before) && isSpecific(type)) {
      String both = (before + " and " + type).toLowerCase(Locale.ROOT);
      throw place.error(name + " cannot be both " + both);
    }
    types.put(name, before.compareTo(type) < 0 ? before : type);
  }

  void defaultToGround(String name) {
    types.putIfAbsent(name, Type.GROUND);
  }

  /** What equals a unary atom is one, and its value can then be looked up in an index. */
  void learnFrom(Guard.Condition condition) {
    if (condition instanceof Guard.Equality equality
        && equality.wanted()
        && (of(equality.left()) != Type.GROUND || of(equality.right()) != Type.GROUND)) {
      for (Value side : List.of(equality.left(), equality.right())) {
        if (side instanceof Guard.Variable variable) {
          types.replace(variable.name(), Type.GROUND, Type.UNARY);
        }
      }
    }
  }

  /**
   * Checks an operand that need not be a number.
   *
   * @param unary whether a variable that has no type yet is a unary atom
   */
  Value operand(Syntax syntax, boolean unary) {
    String name = variable(syntax);
    if (name != null) {
      if (unary) {
        types.putIfAbsent(name, Type.UNARY);
      }
      return new Guard.Variable(name);
    } else if (syntax instanceof Syntax.Atom atom && atom.arguments().isEmpty()) {
      return new Guard.Constant(atom.name());
    }
    return number(syntax, usualNumber(syntax));
  }

  /** Returns the type of the undeclared variables in an expression: float only beside a float. */
  Type usualNumber(Syntax syntax) {
    String name = variable(syntax);
    boolean floating = name != null && types.get(name) == Type.FLOAT;
    if (syntax instanceof Syntax.Atom atom && !isConversion(Names.symbol(atom.name()))) {
      floating =
          atom.name() instanceof Real
              || Names.symbol(atom.name()).endsWith(".")
              || atom.arguments().stream().anyMatch(part -> usualNumber(part) == Type.FLOAT);
    }
    return floating ? Type.FLOAT : Type.INT;
  }

  Value number(Syntax syntax, Type usual) {
    String name = variable(syntax);
    if (name != null) {
      Type declared = types.get(name);
      narrow(
          name, declared == Type.INT || declared == Type.FLOAT ? declared : usual, syntax.place());
      return new Guard.Variable(name);
    } else if (syntax instanceof Syntax.Atom atom) {
      if (Names.isNumber(atom.name()) && atom.arguments().isEmpty()) {
        return new Guard.Constant(atom.name());
      } else if (FUNCTIONS.contains(
          undotted(Names.symbol(atom.name())) + "/" + atom.arguments().size())) {
        return operation(atom, usual);
      }
    }
    throw syntax
        .place()
        .error("this is not arithmetic; to test for a structure, put it in the head");
  }

  private Value operation(Syntax.Atom atom, Type usual) {
    String written = Names.symbol(atom.name());
    String function = undotted(written);
    boolean dotted = !function.equals(written);
    Type inner =
        switch (function) {
          case "int" -> Type.FLOAT;
          case "float", "mod" -> Type.INT;
          default -> dotted ? Type.FLOAT : usual;
        };
    List<Value> operands =
        atom.arguments().stream()
            .map(argument -> number(argument, inner))
            .map(operand -> dotted ? toFloat(operand) : operand)
            .toList();
    boolean whole = operands.stream().allMatch(operand -> of(operand) == Type.INT);
    if (function.equals("mod") && !whole) {
      throw atom.place().error("mod takes integers");
    }
    return switch (function) {
      case "int" -> new Operation("truncate", operands, Type.INT);
      case "float" -> toFloat(operands.get(0));
      case "mod" -> new Operation("rem", operands, Type.INT);
      case "/" -> new Operation(whole ? "//" : "/", operands, whole ? Type.INT : Type.FLOAT);
      default ->
          function.equals("+") && operands.size() == 1
              ? operands.get(0)
              : new Operation(function, operands, whole ? Type.INT : Type.FLOAT);
    };
  }

  private Value toFloat(Value value) {
    return of(value) == Type.FLOAT ? value : new Operation("float", List.of(value), Type.FLOAT);
  }

  private static boolean isConversion(String function) {
    return function.equals("int") || function.equals("float");
  }

  private static boolean isSpecific(Type type) {
    return type.compareTo(Type.UNARY) < 0;
  }
}
