package org.chr4j.processor.check;

import static org.chr4j.processor.host.JavaType.Primitive.DOUBLE;
import static org.chr4j.processor.host.JavaType.Primitive.LONG;
import static org.chr4j.processor.host.JavaType.TERM;
import static org.chr4j.runtime.builtin.Evaluable.Typing.INTEGERS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Operator.Reads;
import org.chr4j.processor.ir.Operator.Risk;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Evaluable;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Text;
import org.jspecify.annotations.Nullable;

/**
 * Lowers an arithmetic expression or comparison. Its leaves come first, since one decimal among
 * them decides what the literals and the functions around it mean.
 */
final class Arithmetic {
  private static final Set<String> CHANGING =
      Set.of("random/1", "random_float/0", "cputime/0", "realtime/0");

  private static final String ON_STRINGS =
      "strings are joined by String.format(\"n=%s\", N) or A.concat(B)";

  private final Block block;
  private final JavaArithmetic java;
  private final IdentityHashMap<Syntax, Expr> leaves = new IdentityHashMap<>();
  private boolean hasDecimal;

  Arithmetic(Block block) {
    this.block = block;
    this.java = new JavaArithmetic(block);
  }

  static boolean isFunction(Syntax syntax) {
    return function(syntax) != null;
  }

  static List<String> functions() {
    return Arrays.stream(Evaluable.values()).map(f -> f.symbol() + "/" + f.arity()).toList();
  }

  /** Lowers an expression to a number, or to a Java value on which its functions are defined. */
  Expr number(Syntax syntax) {
    readLeaves(syntax);
    Expr value = value(syntax, isDecimal(syntax));
    if (!isFunction(syntax) && value.type().equals(JavaType.STRING)) {
      throw notANumber(block, syntax, value.type());
    }
    return value;
  }

  /** Lowers an expression where a decimal is wanted. */
  Expr decimal(Syntax syntax) {
    readLeaves(syntax);
    return value(syntax, true);
  }

  /** Compares two expressions; the relation is a Java operator. */
  Expr compare(String relation, List<Syntax> sides) {
    sides.forEach(this::readLeaves);
    List<Syntax> trees =
        leaves.keySet().stream().sorted(Comparator.comparingInt(Syntax::start)).toList();
    for (Syntax typed : trees) {
      trees.forEach(
          tree -> block.context.expect(tree, Objects.requireNonNull(leaves.get(typed)).type()));
    }
    List<Expr> values = values(sides, sides.stream().anyMatch(this::isDecimal));
    return values.stream().anyMatch(JavaArithmetic::isObject)
        ? java.compare(relation, values, sides)
        : Numerics.compare(relation, values.get(0), values.get(1));
  }

  static Rejection notANumber(Block block, Syntax syntax, JavaType type) {
    Problem problem =
        Message.TYPE_MISMATCH.at(
            block.context.at(syntax),
            "a number",
            block.context.textOf(syntax) + " of type " + type);
    return (type.equals(JavaType.STRING) ? problem.and(ON_STRINGS) : problem).reject();
  }

  private static @Nullable Evaluable function(Syntax syntax) {
    String name = Trees.name(syntax);
    return name == null ? null : Evaluable.find(name, Trees.arguments(syntax).size());
  }

  private void readLeaves(Syntax syntax) {
    if (isFunction(syntax)) {
      Trees.arguments(syntax).forEach(this::readLeaves);
    } else if (!(syntax instanceof Syntax.Constant) || new JavaCalls(block).isHostMethod(syntax)) {
      Expr leaf = leaf(syntax);
      leaves.put(syntax, leaf);
      hasDecimal |= leaf.type().equals(JavaType.BIG_DECIMAL);
    }
  }

  private boolean isDecimal(Syntax syntax) {
    Expr leaf = leaves.get(syntax);
    return leaf != null
        ? leaf.type().equals(JavaType.BIG_DECIMAL)
        : hasDecimal
            && !Trees.is(syntax, "sign", 1)
            && Trees.arguments(syntax).stream().anyMatch(this::isDecimal);
  }

  private Expr value(Syntax syntax, boolean decimal) {
    Evaluable function = function(syntax);
    if (function == null) {
      Expr leaf = leaves.containsKey(syntax) ? leaves.get(syntax) : leaf(syntax);
      return decimal ? java.toDecimal(leaf, syntax) : leaf;
    }
    List<Syntax> arguments = Trees.arguments(syntax);
    List<Expr> operands =
        values(
            arguments,
            JavaArithmetic.isOnDecimals(function)
                && (decimal || arguments.stream().anyMatch(this::isDecimal)));
    for (int i = 0; i < operands.size(); i++) {
      if (function.typing() == INTEGERS
          && Numerics.kind(operands.get(i)) == DOUBLE
          && !block.context.isFile()) {
        throw new Coercion(block).mismatch(operands.get(i), LONG, arguments.get(i));
      }
    }
    Expr result =
        block.shallow(
            operands.stream().anyMatch(JavaArithmetic::isObject)
                ? java.call(function, operands, syntax)
                : Numerics.call(function, operands));
    return decimal ? java.toDecimal(result, syntax) : result;
  }

  /** Beside a string or an enum, a literal is one too. */
  private List<Expr> values(List<Syntax> trees, boolean decimal) {
    Expr[] values = new Expr[trees.size()];
    boolean allText =
        trees.stream()
            .allMatch(
                tree -> tree instanceof Syntax.Constant literal && literal.value() instanceof Text);
    JavaType object = allText ? JavaType.STRING : null;
    for (boolean literals : new boolean[] {false, true}) {
      for (int i = 0; i < values.length; i++) {
        Syntax tree = trees.get(i);
        if (literals == (tree instanceof Syntax.Constant && !leaves.containsKey(tree))) {
          boolean isWord = literals && !Builtins.isNumber(((Syntax.Constant) tree).value());
          values[i] =
              isWord && object != null
                  ? new Values(block).typed(tree, object)
                  : value(tree, decimal);
          object = JavaArithmetic.isObject(values[i]) ? values[i].type() : object;
        }
      }
    }
    return List.of(values);
  }

  /** Holds of the library's functions, and in Prolog of all that may turn out to be an error. */
  boolean isLeftToRunTime(Syntax syntax) {
    String name = Trees.name(syntax);
    boolean asProlog = block.context.isClause || block.context.rule.source().lenient();
    if (name != null) {
      return !new JavaCalls(block).isHostMethod(syntax)
          && (asProlog || Evaluator.isLibraryFunction(name, Trees.arguments(syntax).size()));
    }
    return asProlog
        && (block.isNew(syntax)
            || Trees.isList(syntax)
            || (syntax instanceof Syntax.Constant constant && constant.value() instanceof Text)
            || (syntax instanceof Syntax.Variable variable
                && block.read(variable) instanceof Expr.Constant value
                && !Builtins.isNumber(value.term())));
  }

  private Expr atRunTime(Syntax syntax) {
    String name = Trees.name(syntax);
    List<Syntax> arguments = Trees.arguments(syntax);
    Expr term;
    if (Trees.nodes(syntax).stream().map(Trees::indicator).anyMatch(CHANGING::contains)) {
      block.context.requireMode(
          syntax, "a function whose value changes from call to call", Mode.PLAIN);
      block.context.reach.effects().add("the changing value " + block.context.textOf(syntax));
    }
    if (name != null && Evaluator.isLibraryFunction(name, arguments.size())) {
      term =
          Calls.goal(
              name,
              arguments.stream()
                  .map(part -> Exprs.toTerm(new Arithmetic(block).number(part)))
                  .toList());
    } else {
      term = block.name("term", new Values(block).term(syntax));
      block.await(Evaluator.class, "isReady", Reads.EVERYTHING, term);
    }
    return Exprs.library(Evaluator.class, "evaluate", TERM, Reads.EVERYTHING, Risk.THROWS, term);
  }

  private Expr leaf(Syntax syntax) {
    if (isLeftToRunTime(syntax)) {
      return atRunTime(syntax);
    }
    if (block.isNew(syntax)) {
      throw block.unrestricted((Syntax.Variable) syntax);
    }
    Expr value =
        Trees.name(syntax) != null
            ? new JavaCalls(block).value(syntax)
            : new Values(block).natural(syntax);
    JavaType.Primitive primitive = value.type().unboxed();
    if (primitive != null && (primitive.isNumeric() || primitive == JavaType.Primitive.CHAR)) {
      return Exprs.cast(Exprs.cast(value, primitive), primitive.isFloating() ? DOUBLE : LONG);
    } else if (value.type().equals(JavaType.BIG_INTEGER)) {
      return Exprs.toTerm(value);
    } else if (value instanceof Expr.Constant constant
        ? Builtins.isNumber(constant.term())
        : java.computesWith(value.type())) {
      return value;
    } else if (!value.type().isTerm()
        || !(syntax instanceof Syntax.Variable || value.is(Operator.Kind.ENGINE))) {
      boolean isText = value instanceof Expr.Constant constant && constant.term() instanceof Text;
      throw notANumber(block, syntax, isText ? JavaType.STRING : value.type());
    }
    Expr term = block.name("term", value);
    block.await(Evaluator.class, "isReady", Reads.EVERYTHING, term);
    return Exprs.library(Evaluator.class, "evaluate", TERM, Reads.EVERYTHING, Risk.THROWS, term);
  }
}
