package org.chr4j.processor.emit.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.SortedSet;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.ApiNames;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.Identifiers;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.adaptive.Assumption;
import org.chr4j.runtime.adaptive.Fact;
import org.chr4j.runtime.adaptive.FactStore;
import org.chr4j.runtime.adaptive.Firing;

/** An adaptive handler tells facts, for good or under a label, and says what each rests on. */
public final class AdaptiveApi extends ModeApi {
  public AdaptiveApi(Unit unit) {
    super(unit);
  }

  @Override
  Class<?> handlerBase() {
    return AdaptiveHandler.class;
  }

  @Override
  public Class<?> storeBase() {
    return FactStore.class;
  }

  @Override
  public CodeBlock pending(Symbol symbol) {
    return CodeBlock.of("fact");
  }

  private CodeBlock newFact(Symbol symbol, String maker, String program, List<?> arguments) {
    return CodeBlock.of("new $T($L)", names.call(symbol), Code.list(maker, program, arguments));
  }

  @Override
  public TypeSpec.Builder call(Symbol symbol) {
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(Firing.class, "maker")
            .addStatement("super(maker)");
    return unit.withRecord(
        runnable(callClass(symbol, Fact.class, constructor), symbol, "this"), symbol);
  }

  @Override
  public void completeStore(TypeSpec.Builder type, StorePlan store) {
    Symbol symbol = store.symbol();
    List<String> arguments = names.arguments(symbol);
    MethodSpec.Builder tell =
        MethodSpec.methodBuilder("tell")
            .returns(boolean.class)
            .addParameter(Firing.class, "maker")
            .addStatement(
                "$T fact = $L", Fact.class, newFact(symbol, "maker", "program", arguments));
    if (unit.isTraced()) {
      tell.addParameter(long.class, "step").addStatement("program.recorder.told(step, fact)");
    }
    tell.addParameters(Code.parameters(symbol, arguments))
        .addParameter(int.class, "depth")
        // Recording a firing makes Java's frames about twice as large, so this counts as a level.
        .addStatement("return activate($L)", Code.list("fact", arguments, "depth + 1"));
    type.addMethod(tell.build())
        .addMethod(
            Code.override("fact", Modifier.PROTECTED, ClassName.get(Fact.class))
                .addParameter(Firing.class, "maker")
                .addParameter(termArguments())
                .addStatement("return $L", newFact(symbol, "maker", "program", converted(symbol)))
                .build());
  }

  @Override
  void completeHandler(TypeSpec.Builder handler) {
    ClassName assumed = names.handler().nestedClass("Assumed");
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addModifiers(Modifier.PRIVATE)
            .addStatement("super(program.engine, program, label)");
    TypeSpec.Builder labelled =
        TypeSpec.classBuilder(assumed)
            .addJavadoc("Tells constraints and equations under one label.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .superclass(Assumption.class);
    Code.addFields(
        labelled,
        constructor,
        List.of(unit.program(), ParameterSpec.builder(int.class, "label").build()));
    labelled.addMethod(constructor.build());
    handler.addMethod(
        Code.override("assume", Modifier.PUBLIC, assumed)
            .addParameter(int.class, "label")
            .addStatement("return new $T(program, label)", assumed)
            .build());
    for (Symbol symbol : unit.rules().symbols()) {
      addWithRecordForm(
          handler, symbol, teller(symbol, "null", "Tells $L for good, and runs the rules."));
      addWithRecordForm(
          labelled,
          symbol,
          teller(symbol, "this.label", "Tells $L under the label, and runs the rules."));
      handler.addMethod(snapshot(symbol)).addMethod(labelsOf(symbol));
    }
    handler.addType(labelled.build());
  }

  private MethodSpec teller(Symbol symbol, String label, String javadoc) {
    List<String> components = ApiNames.components(symbol);
    String maker = new Identifiers(false, components).claim("maker");
    return taking(symbol, names.api.method(symbol), javadoc)
        .addStatement(
            "this.program.engine.tell($L, $L -> $L)",
            label,
            maker,
            newFact(symbol, maker, "this.program", components))
        .build();
  }

  private MethodSpec labelsOf(Symbol symbol) {
    return publicMethod(
            symbol,
            "labelsOf",
            "Returns the labels that a stored $L rests on; of equal ones, the oldest.")
        .returns(Code.generic(SortedSet.class, ClassName.get(Integer.class)))
        .addParameter(names.record(symbol), "constraint")
        .addStatement("return program.engine.labelsOf($L, constraint)", names.storeOf(symbol))
        .build();
  }

  @Override
  CodeBlock records(Symbol symbol) {
    return CodeBlock.of(
        "program.engine.records($L, $T.class)", names.storeOf(symbol), names.call(symbol));
  }
}
