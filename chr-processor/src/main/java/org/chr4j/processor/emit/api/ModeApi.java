package org.chr4j.processor.emit.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.ApiNames;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.ExprCode;
import org.chr4j.processor.emit.code.Names;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.builtin.Decimals;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.term.Term;

/** What differs between the modes outside the matchers: how constraints come in, and are read. */
public abstract class ModeApi {
  public final Unit unit;
  final Names names;

  ModeApi(Unit unit) {
    this.unit = unit;
    this.names = unit.names();
  }

  abstract Class<?> handlerBase();

  public abstract Class<?> storeBase();

  /** Returns whether other handlers can use this one. */
  boolean mayBeUsed() {
    return false;
  }

  /** Returns the arguments of the engine's constructor. */
  List<Object> engineArguments() {
    return List.of();
  }

  /** Returns the arguments of the handler's superclass, after the engine and the program. */
  List<Object> handlerArguments() {
    return List.of();
  }

  /**
   * Returns the task that activates a constraint later, from within its store's {@code activate}.
   */
  public abstract CodeBlock pending(Symbol symbol);

  /** Returns the class that holds a constraint's arguments outside the store. */
  public abstract TypeSpec.Builder call(Symbol symbol);

  public abstract void completeStore(TypeSpec.Builder type, StorePlan store);

  abstract void completeHandler(TypeSpec.Builder handler);

  /**
   * Starts the class of {@link #call}, with the given constructor, which is completed and added.
   */
  final TypeSpec.Builder callClass(Symbol symbol, Class<?> base, MethodSpec.Builder constructor) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.call(symbol)).addModifiers(Modifier.FINAL).superclass(base);
    Code.addFields(type, constructor, List.of(unit.program()));
    Code.addFields(type, constructor, Code.parameters(symbol, names.arguments(symbol)));
    return type.addMethod(constructor.build()).addMethod(unit.toTerm(symbol));
  }

  /** Gives a call class the methods that run it on its store. */
  public final TypeSpec.Builder runnable(TypeSpec.Builder call, Symbol symbol, Object origin) {
    return call.addMethod(
            Code.getter("store", Modifier.PROTECTED, names.store(symbol), names.storeOf(symbol)))
        .addMethod(
            Code.override("run", Modifier.PUBLIC, TypeName.BOOLEAN)
                .addParameter(Engine.class, "engine")
                .addStatement(
                    "return $L.activate($L)",
                    names.storeOf(symbol),
                    Code.list(origin, names.arguments(symbol), 0))
                .build());
  }

  static ParameterSpec termArguments() {
    return ParameterSpec.builder(Code.generic(List.class, ClassName.get(Term.class)), "arguments")
        .build();
  }

  /**
   * Converts {@link #termArguments}; as in a rule, arithmetic in a numeric argument is evaluated.
   */
  static List<CodeBlock> converted(Symbol symbol) {
    List<CodeBlock> values = new ArrayList<>();
    for (Component parameter : symbol.parameters()) {
      JavaType type = parameter.type();
      Expr term = new Local("arguments.get(" + values.size() + ")", JavaType.TERM).read();
      CodeBlock given = ExprCode.simple(term);
      JavaType.Primitive primitive = type.unboxed();
      if (type.equals(JavaType.BIG_INTEGER) || (primitive != null && primitive.isNumeric())) {
        term =
            Exprs.library(
                Evaluator.class,
                "evaluate",
                JavaType.TERM,
                Operator.Reads.EVERYTHING,
                Operator.Risk.THROWS,
                term);
      }
      CodeBlock value =
          type.equals(JavaType.BIG_DECIMAL)
              ? CodeBlock.of("$T.of($L)", Decimals.class, given)
              : ExprCode.simple(
                  type.isTerm() ? term : Exprs.fromTerm(term, type, Operator.Risk.THROWS));
      values.add(
          parameter.nullable()
              ? CodeBlock.of(
                  "$T.isNull($L, $T.class) ? null : $L",
                  Conversions.class,
                  given,
                  Code.type(type.erased()),
                  value)
              : value);
    }
    return values;
  }

  public static MethodSpec isTyped(Symbol symbol) {
    String typed =
        IntStream.range(0, symbol.arity())
            .filter(i -> !symbol.type(i).isTerm())
            .mapToObj(i -> "position == " + i)
            .collect(Collectors.joining(" || "));
    return Code.override("isTyped", Modifier.PUBLIC, TypeName.BOOLEAN)
        .addParameter(int.class, "position")
        .addStatement("return $L", typed.isEmpty() ? "false" : typed)
        .build();
  }

  /** Starts a public method that takes a constraint's arguments, and refuses bad ones. */
  final MethodSpec.Builder taking(Symbol symbol, String name, String javadoc) {
    List<String> components = ApiNames.components(symbol);
    MethodSpec.Builder method =
        publicMethod(symbol, name, javadoc).addParameters(Code.parameters(symbol, components));
    for (int i = 0; i < symbol.arity(); i++) {
      CodeBlock present =
          CodeBlock.of("$1T.requireNonNull($2L, $2S)", Objects.class, components.get(i));
      if (symbol.type(i).isTerm()) {
        method.addStatement("this.program.engine.admit($L)", present);
      } else if (!(symbol.type(i) instanceof JavaType.Primitive)
          && !symbol.parameters().get(i).nullable()) {
        method.addStatement(present);
      }
    }
    return method;
  }

  /** Starts a public method; its Javadoc has {@code $L} for the constraint's name. */
  static MethodSpec.Builder publicMethod(Symbol symbol, String name, String javadoc) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC)
        .addJavadoc(javadoc + "\n", "<code>" + Code.javadoc(symbol.indicator()) + "</code>");
  }

  /**
   * Adds a method that takes a constraint's arguments, and its twin that takes the user's record.
   */
  final void addWithRecordForm(TypeSpec.Builder type, Symbol symbol, MethodSpec method) {
    type.addMethod(method);
    JavaType record = symbol.record();
    boolean clashes =
        unit.rules().symbols().stream()
            .anyMatch(
                other ->
                    other.name().equals(symbol.name())
                        && other.arity() == 1
                        && other.type(0).equals(record));
    if (record != null && !clashes) {
      List<String> accessors =
          symbol.parameters().stream()
              .map(parameter -> "constraint." + parameter.name() + "()")
              .toList();
      type.addMethod(
          MethodSpec.methodBuilder(method.name())
              .addModifiers(Modifier.PUBLIC)
              .addJavadoc("Does the same, given the arguments as a record.\n")
              .returns(method.returnType())
              .addParameter(Code.type(record), "constraint")
              .addStatement(
                  "$Lthis.$L($L)",
                  method.returnType().equals(TypeName.VOID) ? "" : "return ",
                  method.name(),
                  Code.list(accessors))
              .build());
    }
  }

  final MethodSpec snapshot(Symbol symbol) {
    boolean negative = symbol.variant() == Symbol.Variant.NEGATIVE;
    String name =
        names.api.method(
            symbol.as(Symbol.Variant.POSITIVE),
            negative ? ApiNames.Derived.NEGATIVE_SNAPSHOT : ApiNames.Derived.SNAPSHOT);
    return publicMethod(
            symbol,
            name,
            "Returns an immutable snapshot of the stored "
                + (negative ? "negations of $L" : "$L constraints")
                + ", oldest first.")
        .returns(Code.generic(List.class, names.record(symbol)))
        .addStatement("return $L", records(symbol))
        .build();
  }

  /** Returns the list of the visible constraints. */
  CodeBlock records(Symbol symbol) {
    return CodeBlock.of("program.engine.records($L)", names.storeOf(symbol));
  }
}
