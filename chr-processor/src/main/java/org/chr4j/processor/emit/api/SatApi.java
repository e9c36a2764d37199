package org.chr4j.processor.emit.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.ApiNames;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.smchr.ConstraintAtom;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.LiteralStore;
import org.chr4j.runtime.smchr.SatEngine;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.store.HashSlots;

/** A SAT handler gives each constraint on given arguments one atom, and makes formulas of those. */
public final class SatApi extends ModeApi {
  public SatApi(Unit unit) {
    super(unit);
  }

  @Override
  Class<?> handlerBase() {
    return SatHandler.class;
  }

  @Override
  public Class<?> storeBase() {
    return LiteralStore.class;
  }

  @Override
  List<Object> engineArguments() {
    return List.of(
        unit.rules().rules().stream()
            .flatMap(rule -> Steps.all(rule.body()))
            .anyMatch(Step.Unify.class::isInstance));
  }

  @Override
  boolean mayBeUsed() {
    return true;
  }

  @Override
  CodeBlock sharedEngine() {
    return CodeBlock.of("engine.shared($L)", Code.list(engineArguments()));
  }

  @Override
  List<Object> handlerArguments() {
    return List.of(unit.rules().options().complete());
  }

  @Override
  public CodeBlock pending(Symbol symbol) {
    throw new IllegalStateException("matchers do not nest in SAT mode, so none is put off");
  }

  @Override
  public TypeSpec.Builder call(Symbol symbol) {
    CodeBlock positive = names.storeOf(symbol);
    CodeBlock negative = names.storeOf(symbol.as(Symbol.Variant.NEGATIVE));
    return callClass(symbol, ConstraintAtom.class, MethodSpec.constructorBuilder())
        .addMethod(
            Code.override(
                    "store",
                    Modifier.PROTECTED,
                    Code.generic(ConstraintStore.class, WildcardTypeName.subtypeOf(Object.class)))
                .addParameter(boolean.class, "positive")
                .addStatement("return positive ? $L : $L", positive, negative)
                .build())
        .addMethod(
            Code.override("activate", Modifier.PROTECTED, TypeName.BOOLEAN)
                .addParameter(boolean.class, "positive")
                .addStatement(
                    "return positive ? $1L.activate($3L) : $2L.activate($3L)",
                    positive,
                    negative,
                    Code.list("this", names.arguments(symbol), 0))
                .build());
  }

  @Override
  public void completeStore(TypeSpec.Builder type, StorePlan store) {
    Symbol symbol = store.symbol().as(Symbol.Variant.POSITIVE);
    type.addMethod(
        Code.override("atom", Modifier.PROTECTED, ClassName.get(ConstraintAtom.class))
            .addParameter(termArguments())
            .addStatement(
                "return $L.intern($L)", names.storeOf(symbol), Code.list(converted(symbol)))
            .build());
    if (store.symbol().variant() == Symbol.Variant.NEGATIVE) {
      type.addMethod(Code.getter("isNegative", Modifier.PUBLIC, TypeName.BOOLEAN, true));
    } else {
      TypeName table = Code.generic(HashSlots.class, names.call(symbol));
      type.addField(
          FieldSpec.builder(table, "atom$table", Modifier.PRIVATE, Modifier.FINAL)
              .initializer("new $T<>()", HashSlots.class)
              .build());
      type.addMethod(intern(symbol));
    }
  }

  private MethodSpec intern(Symbol symbol) {
    ClassName atom = names.call(symbol);
    List<String> arguments = names.arguments(symbol);
    List<JavaType> types = symbol.parameters().stream().map(Component::type).toList();
    return MethodSpec.methodBuilder("intern")
        .returns(atom)
        .addParameters(Code.parameters(symbol, arguments))
        .addStatement("int hash = $L", Code.hash(types, arguments, false))
        .beginControlFlow(
            "for ($1T atom = atom$$table.get(hash); atom != null; atom = ($1T) atom.sameHash)",
            atom)
        .addCode(
            Code.when(
                equalAsWritten(symbol, Code.fieldsOf("atom", arguments), arguments),
                Code.statement("return atom")))
        .endControlFlow()
        .addStatement(
            "$1T atom = program.engine.declare(new $1T($2L))",
            atom,
            Code.list("program", arguments))
        .addStatement("atom.sameHash = atom$$table.put(hash, atom)")
        .addStatement("return atom")
        .build();
  }

  @Override
  void completeHandler(TypeSpec.Builder handler) {
    if (!unit.rules().used().isEmpty()) {
      handler.addMethod(usedHandler());
    }
    for (Symbol symbol : unit.rules().symbols()) {
      if (symbol.name().equals(SatEngine.EQUATION)) {
        continue;
      }
      MethodSpec formula =
          taking(
                  symbol,
                  names.api.method(symbol),
                  "Returns the formula that $L holds of the arguments.")
              .returns(Formula.class)
              .addStatement("this.program.engine.access.enter()")
              .beginControlFlow("try")
              .addStatement(
                  "return this.program.engine.formula(this.$L.intern($L))",
                  names.storeOf(symbol),
                  Code.list(ApiNames.components(symbol)))
              .nextControlFlow("finally")
              .addStatement("this.program.engine.access.leave()")
              .endControlFlow()
              .build();
      addWithRecordForm(handler, symbol, formula);
      handler.addMethod(snapshot(symbol)).addMethod(snapshot(symbol.as(Symbol.Variant.NEGATIVE)));
    }
  }

  /** It is not inherited, as it must give way to a constraint of its name. */
  private MethodSpec usedHandler() {
    TypeVariableName used = TypeVariableName.get("H$", SatHandler.class);
    return MethodSpec.methodBuilder(names.api.yielding("usedHandler"))
        .addJavadoc(
            "Returns a handler that this one uses, to make formulas with and to read. Add and solve here.\n")
        .addModifiers(Modifier.PUBLIC)
        .addTypeVariable(used)
        .returns(used)
        .addParameter(Code.generic(Class.class, used), "type")
        .addStatement("return program.engine.usedBy(program, type)")
        .build();
  }
}
