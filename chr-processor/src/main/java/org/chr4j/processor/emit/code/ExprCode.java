package org.chr4j.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.View;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.TermPrinter;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.BigInt;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Writes the expressions of one class, and names its locals and constants. */
public final class ExprCode {
  /** The parameter that counts how deep the Java stack is. */
  public static final Local DEPTH = new Local("depth", JavaType.Primitive.INT);

  /** Larger constants are read from text, which needs no large or deep expression. */
  private static final int LARGEST_BUILT_TERM = 20;

  private final @Nullable Unit unit;
  private final Identifiers scope = new Identifiers(false, Names.INTERNAL);
  private final Map<Local, String> locals = new HashMap<>();
  private final Map<Term, FieldSpec> constants = new LinkedHashMap<>();

  public ExprCode(@Nullable Unit unit) {
    this.unit = unit;
    locals.put(DEPTH, DEPTH.name());
  }

  /** Writes a conversion whose locals are named as they are to be written. */
  public static CodeBlock simple(Expr conversion) {
    ExprCode code = new ExprCode(null);
    conversion.locals().forEach(local -> code.locals.put(local, local.name()));
    return code.of(conversion);
  }

  public String name(Local local) {
    return locals.computeIfAbsent(local, key -> scope.number(Names.variable(key.name())));
  }

  public List<String> names(List<Local> all) {
    return all.stream().map(this::name).toList();
  }

  public TypeName typeOf(Local local) {
    return local.isNode() ? unit().layout(local.symbol()).handle() : Code.type(local.type());
  }

  public List<ParameterSpec> parameters(List<Local> all) {
    return all.stream()
        .map(local -> ParameterSpec.builder(typeOf(local), name(local)).build())
        .toList();
  }

  /** Returns the fields for the constant terms written so far. */
  public List<FieldSpec> constants() {
    return List.copyOf(constants.values());
  }

  public List<CodeBlock> all(List<Expr> expressions) {
    return expressions.stream().map(this::of).toList();
  }

  public CodeBlock of(Expr expression) {
    if (expression instanceof Expr.Read read) {
      return CodeBlock.of("$L", name(read.local()));
    } else if (expression instanceof Expr.Value value) {
      return literal(value.value(), value.type());
    } else if (expression instanceof Expr.Constant constant) {
      return CodeBlock.of("$N", constants.computeIfAbsent(constant.term(), this::field));
    }
    return apply((Expr.Apply) expression);
  }

  /** Returns statements that run if a constraint has been removed. */
  public CodeBlock ifDead(Local node, CodeBlock statements) {
    return Code.when(
        CodeBlock.of("!$L", unit().layout(node.symbol()).isAlive(name(node))), statements);
  }

  public CodeBlock negation(Expr condition) {
    if (condition instanceof Expr.Apply test
        && test.operands().size() == 2
        && !isFloating(test.operands().get(0))) {
      String opposite =
          Map.of("<", ">=", ">=", "<", ">", "<=", "<=", ">", "!=", "==", "==", "!=")
              .get(test.operator().name());
      if (opposite != null && isInfix(test)) {
        return of(
            Exprs.infix(test.operands().get(0), opposite, test.operands().get(1), test.type()));
      }
    }
    return of(Exprs.not(condition));
  }

  private CodeBlock apply(Expr.Apply apply) {
    Operator operator = apply.operator();
    String name = operator.name();
    List<Expr> operands = apply.operands();
    TypeName owner = Code.type(Objects.requireNonNullElse(operator.owner(), apply.type()));
    return switch (operator.kind()) {
      case LIBRARY, STATIC_CALL -> CodeBlock.of("$T.$L($L)", owner, name, Code.list(all(operands)));
      case CALL, PRIMITIVE ->
          CodeBlock.of(
              "$L.$L($L)",
              operand(operands.get(0)),
              name,
              Code.list(all(operands.subList(1, operands.size()))));
      case STATIC_FIELD, ENUM_CONSTANT, CLASS -> CodeBlock.of("$T.$L", owner, name);
      case FIELD -> CodeBlock.of("$L.$L", operand(operands.get(0)), name);
      case INFIX ->
          CodeBlock.of("$L $L $L", operand(operands.get(0)), name, operand(operands.get(1)));
      case EQUAL ->
          Exprs.allowsNull(apply)
              ? CodeBlock.of("$T.equals($L)", Objects.class, Code.list(all(operands)))
              : equal(operands.get(0), operands.get(1));
      case NEW -> CodeBlock.of("new $T($L)", owner, Code.list(all(operands)));
      case RECORD -> CodeBlock.of("new $T($L)", recordOf(name), Code.list(all(operands)));
      case INSTANCE_OF -> CodeBlock.of("$L instanceof $T", asObject(operands.get(0)), owner);
      case COMPONENT -> component(apply, owner);
      case NULL -> CodeBlock.of("(($T) null)", Code.type(apply.type()));
      case NOT -> CodeBlock.of("!$L", operand(operands.get(0)));
      case CONDITIONAL ->
          CodeBlock.of("$L ? $L : $L", operands.stream().map(this::operand).toArray());
      case CAST -> CodeBlock.of("($T) $L", Code.type(apply.type()), operand(operands.get(0)));
      case ARRAY -> CodeBlock.of("new $T {$L}", Code.type(apply.type()), Code.list(all(operands)));
      case FUNCTOR ->
          CodeBlock.of(
              "$T.trusted($L)", Compound.class, Code.list(Code.string(name), all(operands)));
      case LIST -> list(all(operands));
      case HOST -> CodeBlock.of("program.host");
      case RESULT -> CodeBlock.of("program.$L", Names.result(apply.type()));
      case ENGINE -> CodeBlock.of("program.engine.$L($L)", name, Code.list(all(operands)));
      case VIEW, INSTANCES ->
          CodeBlock.of(
              "program.$L.$L($L)",
              Names.field(operator.kind(), View.numberOf(apply)),
              name,
              Code.list(all(operands.subList(1, operands.size()))));
      case PROLOG -> CodeBlock.of("program.prolog$$.$L($L)", name, Code.list(all(operands)));
      case ISOLATED ->
          CodeBlock.of(
              "program.isolated$$.prolog$$.first($L)", Code.list("program.engine", all(operands)));
      case PROVE ->
          name.equals("=")
              ? CodeBlock.of("program.engine.unifies($L)", Code.list(all(operands)))
              : CodeBlock.of(
                  "program.engine.proves(program.engine.trail.mark(), program.engine.trail.moves, $T.call($L))",
                  unit().names().call(Symbol.predicate(name, operands.size())),
                  Code.list("program", all(operands), 0));
      case SWITCH -> switchOn(all(operands));
      case FRESH_SUPPLY -> CodeBlock.of("program.engine::fresh");
      case GOAL ->
          CodeBlock.of(
              "$L.$L($L)",
              used(operator),
              unit().usedGoalMethod(operator),
              Code.list(all(operands)));
      case ASK ->
          CodeBlock.of("program.engine.askUsed($L, $L)", used(operator), of(operands.get(0)));
      case ARGUMENT -> {
        Local node = ((Expr.Read) operands.get(0)).local();
        yield unit().layout(node.symbol()).argument(name(node), Integer.parseInt(name));
      }
      case PARAMETER -> throw new IllegalStateException("a key is read outside its index");
      case AGE -> {
        Local node = ((Expr.Read) operands.get(0)).local();
        yield unit().layout(node.symbol()).age(name(node));
      }
    };
  }

  private static CodeBlock switchOn(List<CodeBlock> operands) {
    CodeBlock.Builder code = CodeBlock.builder().add("(switch ($L) {", operands.get(0));
    for (int i = 2; i < operands.size(); i += 2) {
      code.add("$Wcase $L -> $L;", operands.get(i), operands.get(i + 1));
    }
    return code.add("$Wdefault -> $L; })", operands.get(1)).build();
  }

  private TypeName recordOf(String indicator) {
    return unit()
        .names()
        .record(
            unit().rules().symbols().stream()
                .filter(symbol -> symbol.indicator().equals(indicator))
                .findFirst()
                .orElseThrow());
  }

  /** javac refuses a type test that it can see to be always true, or never. */
  private CodeBlock asObject(Expr value) {
    return operand(Exprs.cast(value, JavaType.OBJECT));
  }

  private CodeBlock component(Expr.Apply part, TypeName owner) {
    String name = part.operator().name();
    JavaType type = part.type();
    // Not zero, which would share its chain of an index with the constraints that do have zero.
    Object otherwise =
        !(type instanceof JavaType.Primitive)
            ? "null"
            : type == JavaType.Primitive.BOOLEAN
                ? false
                : CodeBlock.of("$T.MIN_VALUE", Code.type(type).box());
    return CodeBlock.of(
        "($L instanceof $T it$$ ? ($T) it$$$L : $L)",
        asObject(part.operands().get(0)),
        owner,
        Code.type(type),
        name.isEmpty() ? "" : "." + name + "()",
        otherwise);
  }

  private String used(Operator operator) {
    return "program." + unit().names().usedField(Objects.requireNonNull(operator.owner()));
  }

  private static CodeBlock list(List<CodeBlock> parts) {
    CodeBlock tail = parts.get(parts.size() - 1);
    if (parts.size() == 2) {
      return CodeBlock.of("$T.cons($L, $L)", Terms.class, parts.get(0), tail);
    }
    return CodeBlock.of(
        "$T.listWithTail($T.<$T>of($L), $L)",
        Terms.class,
        List.class,
        Term.class,
        Code.list(parts.subList(0, parts.size() - 1)),
        tail);
  }

  private CodeBlock equal(Expr a, Expr b) {
    if (a.type().isTerm()) {
      return CodeBlock.of("$T.identical($L, $L)", Terms.class, of(a), of(b));
    } else if (isFloating(a)) {
      return CodeBlock.of("$T.compare($L, $L) == 0", Double.class, of(a), of(b));
    } else if (a.type() instanceof JavaType.Primitive) {
      return CodeBlock.of("$L == $L", operand(a), operand(b));
    }
    return CodeBlock.of("$L.equals($L)", operand(a), of(b));
  }

  private static boolean isFloating(Expr value) {
    return value.type() instanceof JavaType.Primitive primitive && primitive.isFloating();
  }

  private static boolean isInfix(Expr expression) {
    return expression.is(Operator.Kind.INFIX)
        || (expression.is(Operator.Kind.EQUAL)
            && expression.operands().get(0).type() instanceof JavaType.Primitive);
  }

  private CodeBlock operand(Expr operand) {
    CodeBlock code = of(operand);
    boolean loose =
        operand instanceof Expr.Value
            ? code.toString().startsWith("-") || code.toString().startsWith("(")
            : isInfix(operand)
                || operand.is(Operator.Kind.CAST)
                || operand.is(Operator.Kind.INSTANCE_OF)
                || operand.is(Operator.Kind.CONDITIONAL);
    return loose ? CodeBlock.of("($L)", code) : code;
  }

  private static CodeBlock literal(Object value, JavaType type) {
    if (value instanceof String text) {
      return Code.string(text);
    } else if (value instanceof BigDecimal decimal) {
      return decimal.unscaledValue().bitLength() < Long.SIZE
          ? CodeBlock.of(
              "$T.valueOf($LL, $L)", BigDecimal.class, decimal.unscaledValue(), decimal.scale())
          : CodeBlock.of("new $T($L)", BigDecimal.class, Code.string(decimal.toString()));
    } else if (value instanceof Character character) {
      return CodeBlock.of("(char) $L", (int) character);
    } else if (value instanceof Double number) {
      CodeBlock exact =
          Double.isFinite(number)
              ? CodeBlock.of("$L", TermWriter.formatReal(number))
              : CodeBlock.of(
                  "$T.longBitsToDouble($LL)", Double.class, Double.doubleToLongBits(number));
      return type == JavaType.Primitive.FLOAT ? CodeBlock.of("(float) $L", exact) : exact;
    } else if (type == JavaType.Primitive.BYTE || type == JavaType.Primitive.SHORT) {
      return CodeBlock.of("($L) $L", type, value);
    }
    return CodeBlock.of(type == JavaType.Primitive.LONG ? "$LL" : "$L", value);
  }

  private FieldSpec field(Term term) {
    CodeBlock value =
        isSmall(term)
            ? build(term)
            : CodeBlock.of(
                "$T.parse($L)",
                TermReader.class,
                Code.string(TermPrinter.print(term, Operators.standard(), Var::name)));
    return FieldSpec.builder(
            Term.class,
            scope.number("TERM" + (constants.size() + 1)),
            Modifier.PRIVATE,
            Modifier.STATIC,
            Modifier.FINAL)
        .initializer(value)
        .build();
  }

  private static boolean isSmall(Term term) {
    List<Term> parts = new ArrayList<>(List.of(term));
    for (int i = 0; i < parts.size() && parts.size() <= LARGEST_BUILT_TERM; i++) {
      if (parts.get(i) instanceof Compound compound) {
        parts.addAll(compound.args());
      }
    }
    return parts.size() <= LARGEST_BUILT_TERM;
  }

  private static CodeBlock build(Term term) {
    if (term instanceof Compound compound) {
      List<CodeBlock> arguments = compound.args().stream().map(ExprCode::build).toList();
      return CodeBlock.of(
          "$T.of($L)", Compound.class, Code.list(Code.string(compound.name()), arguments));
    } else if (term instanceof Atom atom) {
      return atom.isNil()
          ? CodeBlock.of("$T.NIL", Atom.class)
          : CodeBlock.of("$T.of($L)", Atom.class, Code.string(atom.name()));
    } else if (term instanceof BigInt big) {
      return CodeBlock.of(
          "$T.of(new $T($L))", Terms.class, BigInteger.class, Code.string(big.value().toString()));
    }
    Object value = term.asObject(Object.class);
    JavaType type = value instanceof Long ? JavaType.Primitive.LONG : JavaType.OBJECT;
    return CodeBlock.of(
        value instanceof Character ? "$T.of((Object) $L)" : "$T.of($L)",
        Terms.class,
        literal(value, type));
  }

  private Unit unit() {
    return Objects.requireNonNull(unit);
  }
}
