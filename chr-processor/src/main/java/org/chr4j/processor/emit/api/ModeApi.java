package org.chr4j.processor.emit.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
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
import org.chr4j.runtime.adaptive.Fact;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.builtin.Decimals;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.handler.Subscription;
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

  /** Returns what a used handler makes of the engine that it is given. */
  CodeBlock sharedEngine() {
    return CodeBlock.of("engine");
  }

  /** Returns whether its state can be saved. */
  boolean maySave() {
    return false;
  }

  /** Starts the method that stores a constraint, given as a {@link #call}, and tries no rule. */
  final MethodSpec.Builder put(Symbol symbol, TypeName returns, Class<?> given, Object origin) {
    return Code.override("put", Modifier.PROTECTED, returns)
        .addParameter(given, "saved")
        .addCode(
            symbol.arity() == 0
                ? Code.NOTHING
                : Code.statement("$1T call = ($1T) saved", names.call(symbol)))
        .addStatement("add($L)", Code.list(origin, Code.fieldsOf("call", names.arguments(symbol))));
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
    if (Fact.class.isAssignableFrom(base)) {
      type.addMethods(unit.toExactTerm(symbol));
    }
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
    return checking(symbol, publicMethod(symbol, name, javadoc));
  }

  /** Has a method take a constraint's arguments, and refuse bad ones. */
  static MethodSpec.Builder checking(Symbol symbol, MethodSpec.Builder method) {
    List<String> components = ApiNames.components(symbol);
    method.addParameters(Code.parameters(symbol, components));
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
      type.addMethod(recordForm(symbol, method));
    }
  }

  /** Adds a method and its twin that takes the record, be that the user's or a generated one. */
  final void addBothForms(TypeSpec.Builder type, Symbol symbol, MethodSpec method) {
    type.addMethod(method);
    if (symbol.arity() != 1 || !symbol.type(0).erased().equals(symbol.record())) {
      type.addMethod(recordForm(symbol, method));
    }
  }

  private MethodSpec recordForm(Symbol symbol, MethodSpec method) {
    return MethodSpec.methodBuilder(method.name())
        .addModifiers(Modifier.PUBLIC)
        .addJavadoc("Does the same, given the arguments as a record.\n")
        .returns(method.returnType())
        .addParameter(names.record(symbol), "constraint")
        .addStatement(
            "$Lthis.$L($L)",
            method.returnType().equals(TypeName.VOID) ? "" : "return ",
            method.name(),
            accessors(symbol, "constraint"))
        .build();
  }

  /** Returns the arguments of a constraint, given the name of its record. */
  static CodeBlock accessors(Symbol symbol, String record) {
    List<String> components =
        symbol.record() == null
            ? ApiNames.components(symbol)
            : symbol.parameters().stream().map(Component::name).toList();
    return Code.list(components.stream().map(name -> record + "." + name + "()").toList());
  }

  /**
   * Adds the methods that remove and replace a constraint.
   *
   * @param editor what has the runtime's {@code replace}
   * @param maker the handler's method that checks a constraint's arguments and wraps them for that
   */
  final void addEdits(
      TypeSpec.Builder handler, Symbol symbol, String editor, String maker, String what) {
    List<String> components = ApiNames.components(symbol);
    addBothForms(
        handler,
        symbol,
        publicMethod(
                symbol,
                names.api.method(symbol, ApiNames.Derived.REMOVE),
                what + ", and runs the rules. Returns false if there is none.")
            .returns(boolean.class)
            .addParameters(Code.parameters(symbol, components))
            .addStatement(
                "return this.$L.replace(this.$L($L), null)", editor, maker, Code.list(components))
            .build());
    handler.addMethod(
        publicMethod(
                symbol,
                names.api.method(symbol, ApiNames.Derived.REPLACE),
                what
                    + " and puts another in its place, as one atomic call. Returns false, and does"
                    + " neither, if there is none.")
            .returns(boolean.class)
            .addParameter(names.record(symbol), "before")
            .addParameter(names.record(symbol), "after")
            .addStatement(
                "return $1L.replace($2L($3L), $2L($4L))",
                editor,
                maker,
                accessors(symbol, "before"),
                accessors(symbol, "after"))
            .build());
  }

  /**
   * Adds the methods that subscribe to a constraint, given the call up to its last two arguments.
   */
  final void addListeners(TypeSpec.Builder handler, Symbol symbol, CodeBlock listen) {
    for (boolean added : new boolean[] {true, false}) {
      handler.addMethod(
          publicMethod(
                  symbol,
                  names.api.method(
                      symbol, added ? ApiNames.Derived.ON_ADDED : ApiNames.Derived.ON_REMOVED),
                  "Calls the listener for each $L that a committed call has "
                      + (added ? "added to" : "removed from")
                      + " the store.")
              .returns(Subscription.class)
              .addParameter(
                  Code.generic(Consumer.class, WildcardTypeName.supertypeOf(names.record(symbol))),
                  "listener")
              .addStatement("return $L, $L, listener)", listen, added)
              .build());
    }
  }

  /**
   * Returns whether the arguments of two constraints, named as given, are equal as they are
   * written.
   */
  static CodeBlock equalAsWritten(Symbol symbol, List<String> first, List<String> second) {
    List<CodeBlock> same = new ArrayList<>();
    for (Component parameter : symbol.parameters()) {
      // As objects, terms are equal as they are written.
      JavaType type = parameter.type().isTerm() ? JavaType.OBJECT : parameter.type();
      Expr a = new Local(first.get(same.size()), type).read();
      Expr b = new Local(second.get(same.size()), type).read();
      same.add(
          ExprCode.simple(parameter.nullable() ? Exprs.equalOrBothNull(a, b) : Exprs.equal(a, b)));
    }
    return same.isEmpty() ? CodeBlock.of("true") : CodeBlock.join(same, " && ");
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
