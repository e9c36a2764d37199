package org.chr4j.processor.emit.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.ApiNames;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.Identifiers;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.search.Call;
import org.chr4j.runtime.search.CallStore;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.Outputs;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.store.Mark;

/** A plain handler tells a constraint at once or makes a goal of it, and has listeners. */
public final class PlainApi extends ModeApi {
  public PlainApi(Unit unit) {
    super(unit);
  }

  @Override
  Class<?> handlerBase() {
    return PlainHandler.class;
  }

  @Override
  boolean maySave() {
    return true;
  }

  @Override
  boolean mayBeUsed() {
    return true;
  }

  @Override
  public Class<?> storeBase() {
    return CallStore.class;
  }

  @Override
  public CodeBlock pending(Symbol symbol) {
    return newCall(symbol, "program", names.arguments(symbol));
  }

  private CodeBlock newCall(Symbol symbol, String program, List<?> arguments) {
    return CodeBlock.of("new $T($L)", names.call(symbol), Code.list(program, arguments));
  }

  @Override
  public TypeSpec.Builder call(Symbol symbol) {
    return runnable(
        callClass(symbol, Call.class, MethodSpec.constructorBuilder()), symbol, List.of());
  }

  @Override
  public void completeStore(TypeSpec.Builder type, StorePlan store) {
    Symbol symbol = store.symbol();
    type.addMethod(
        Code.override("call", Modifier.PROTECTED, ClassName.get(Call.class))
            .addParameter(termArguments())
            .addStatement("return $L", newCall(symbol, "program", converted(symbol)))
            .build());
    if (store.isStored() && !symbol.isInternal()) {
      type.addMethod(
          put(symbol, TypeName.BOOLEAN, Call.class, List.of()).addStatement("return true").build());
    }
    if (store.is(StorePlan.Trait.ASKS) && store.isStored()) {
      type.addMethod(Code.getter("asks", Modifier.PROTECTED, TypeName.BOOLEAN, true));
    }
    Symbol gone = symbol.as(Symbol.Variant.GONE);
    if (!symbol.isInternal() && store.isStored() && unit.plan().stores().containsKey(gone)) {
      type.addMethod(
          Code.override("announceRemoval", Modifier.PROTECTED, TypeName.BOOLEAN)
              .addParameter(names.node(symbol), "node")
              .addStatement(
                  "return $L.activate($L)",
                  names.storeOf(gone),
                  Code.list(Code.fieldsOf("node", names.arguments(symbol)), 0))
              .build());
    }
    Set<String> counted = unit.rules().options().countedForEntailment();
    if (!counted.isEmpty() && !counted.contains(symbol.indicator())) {
      type.addMethod(
          Code.getter("countsForEntailment", Modifier.PROTECTED, TypeName.BOOLEAN, false));
    }
  }

  @Override
  void completeHandler(TypeSpec.Builder handler) {
    addConstraints(handler);
    for (Symbol predicate : unit.rules().prolog().exported()) {
      handler.addMethod(
          taking(
                  predicate,
                  names.api.method(predicate, ApiNames.Derived.GOAL),
                  "Returns the goal that calls $L.")
              .returns(Goal.class)
              .addStatement(
                  "return termGoal($L)", Code.toTerm(predicate, ApiNames.components(predicate)))
              .build());
    }
    if (unit.rules().usesProlog()) {
      handler.addMethod(
          MethodSpec.methodBuilder(names.api.yielding("setOutput"))
              .addJavadoc(
                  "Has the clauses write to a sink, such as a writer, and not to standard output.\n")
              .addModifiers(Modifier.PUBLIC)
              .addParameter(Appendable.class, "sink")
              .addStatement("$T.redirect(this, sink)", Outputs.class)
              .build());
    }
  }

  private void addConstraints(TypeSpec.Builder handler) {
    for (Symbol symbol : unit.rules().symbols()) {
      CodeBlock call = newCall(symbol, "this.program", ApiNames.components(symbol));
      addWithRecordForm(
          handler,
          symbol,
          taking(
                  symbol,
                  names.api.method(symbol),
                  "Tells $L and runs the rules, as one atomic call.")
              .addCode(atomically(symbol))
              .build());
      handler.addMethod(snapshot(symbol));
      addWithRecordForm(
          handler,
          symbol,
          taking(
                  symbol,
                  names.api.method(symbol, ApiNames.Derived.GOAL),
                  "Returns the goal that tells $L.")
              .returns(Goal.class)
              .addStatement("return this.program.engine.goal($L)", call)
              .build());
      addListeners(
          handler, symbol, CodeBlock.of("program.engine.listen($L", names.storeOf(symbol)));
      addEdits(
          handler,
          symbol,
          "program.engine",
          names.api.method(symbol, ApiNames.Derived.GOAL),
          "Removes one equal $L as a rule would");
    }
  }

  /** Written out, so that a call allocates nothing of its own. */
  private CodeBlock atomically(Symbol symbol) {
    List<String> arguments = ApiNames.components(symbol);
    Identifiers scope = new Identifiers(false, arguments);
    String mark = scope.claim("mark");
    String finished = scope.claim("finished");
    String thrown = scope.claim("thrown");
    return CodeBlock.builder()
        .addStatement("$T $L = this.program.engine.start()", Mark.class, mark)
        .addStatement("boolean $L", finished)
        .beginControlFlow("try")
        .addStatement(
            "$L = this.$L.activate($L)", finished, names.storeOf(symbol), Code.list(arguments, 0))
        .nextControlFlow("catch ($T $L)", Throwable.class, thrown)
        .addStatement("this.program.engine.abort($L)", mark)
        .addStatement("throw $L", thrown)
        .endControlFlow()
        .addStatement("this.program.engine.complete($L, $L)", mark, finished)
        .build();
  }
}
