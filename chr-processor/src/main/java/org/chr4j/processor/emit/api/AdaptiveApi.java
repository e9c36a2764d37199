package org.chr4j.processor.emit.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.ApiNames;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.Identifiers;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.adaptive.Assumption;
import org.chr4j.runtime.adaptive.Conflict;
import org.chr4j.runtime.adaptive.Fact;
import org.chr4j.runtime.adaptive.FactStore;
import org.chr4j.runtime.adaptive.Firing;
import org.chr4j.runtime.handler.Subscription;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** An adaptive handler tells facts, for good or under a label, and says what each rests on. */
public final class AdaptiveApi extends ModeApi {
  private static final String EDITS = "program.engine.edits";

  public AdaptiveApi(Unit unit) {
    super(unit);
  }

  @Override
  Class<?> handlerBase() {
    return AdaptiveHandler.class;
  }

  @Override
  boolean maySave() {
    return true;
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
    List<String> fields = Code.fieldsOf("this", names.arguments(symbol));
    List<JavaType> types = symbol.parameters().stream().map(Component::type).toList();
    TypeSpec.Builder type =
        callClass(symbol, Fact.class, constructor)
            .addMethod(
                Code.getter(
                    "hashOfArguments",
                    Modifier.PROTECTED,
                    TypeName.INT,
                    Code.hash(types, fields, false)))
            .addMethod(
                Code.override("hasArgumentsOf", Modifier.PROTECTED, TypeName.BOOLEAN)
                    .addParameter(Fact.class, "fact")
                    .addStatement("$1T other = ($1T) fact", names.call(symbol))
                    .addStatement(
                        "return $L",
                        equalAsWritten(
                            symbol, fields, Code.fieldsOf("other", names.arguments(symbol))))
                    .build());
    if (symbol.hasTerms()) {
      type.addMethod(
          Code.getter(
              "toRecordAsWritten",
              Modifier.PROTECTED,
              names.record(symbol),
              CodeBlock.of("new $T($L)", names.record(symbol), Code.list(fields))));
    }
    return unit.withRecord(runnable(type, symbol, "this"), symbol);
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
    if (store.isStored()) {
      type.addMethod(put(symbol, TypeName.VOID, Fact.class, "saved").build());
    }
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
      handler.addMethod(snapshot(symbol)).addMethod(labelsOf(symbol)).addMethod(factsOf(symbol));
      addInsertions(handler, symbol);
      addListeners(
          handler,
          symbol,
          CodeBlock.of(
              "$L.listen($L, $T.class", EDITS, names.storeOf(symbol), names.record(symbol)));
    }
    addOwnMethods(handler);
    handler.addType(labelled.build());
  }

  private void addInsertions(TypeSpec.Builder handler, Symbol symbol) {
    List<String> components = ApiNames.components(symbol);
    String insert = names.api.method(symbol, ApiNames.Derived.INSERT);
    String maker = insert + "$fact";
    handler.addMethod(
        checking(symbol, MethodSpec.methodBuilder(maker).addModifiers(Modifier.PRIVATE))
            .returns(Fact.class)
            .addStatement(
                "return $L",
                newFact(symbol, "this." + EDITS + ".outside()", "this.program", components))
            .build());
    addBothForms(
        handler,
        symbol,
        publicMethod(symbol, insert, "Tells $L as an assumption of its own, and runs the rules.")
            .addParameters(Code.parameters(symbol, components))
            .addStatement("this.$L.replace(null, this.$L($L))", EDITS, maker, Code.list(components))
            .build());
    addEdits(handler, symbol, EDITS, maker, "Takes back the latest insertion of an equal $L");
  }

  /** These are not inherited, as each must give way to a constraint of its name. */
  private void addOwnMethods(TypeSpec.Builder handler) {
    TypeName conflict = ClassName.get(Conflict.class);
    TypeName ofTerms = Code.generic(Consumer.class, WildcardTypeName.supertypeOf(Term.class));
    handler
        .addMethod(
            own(
                "batch",
                TypeName.VOID,
                "Runs edits of this handler as one atomic call, after which the rules settle once.",
                ParameterSpec.builder(Runnable.class, "edits").build()))
        .addMethod(
            own(
                "newCheckpoint",
                ClassName.get(Checkpoint.class),
                "Remembers the present state, so that later calls can be undone together."))
        .addMethod(
            own(
                "onBound",
                ClassName.get(Subscription.class),
                "Calls the listener with the variable's value after each committed call that changed it.",
                ParameterSpec.builder(Var.class, "variable").build(),
                ParameterSpec.builder(ofTerms, "listener").build()))
        .addMethod(
            own(
                "conflict",
                Code.generic(Optional.class, conflict),
                "Returns the labels and the insertions that the failure rests on, if one stands."))
        .addMethod(
            own(
                "minimalConflict",
                Code.generic(Optional.class, conflict),
                "Returns a conflict from which no label or insertion can be spared, by trials."))
        .addMethod(
            own(
                "conflicts",
                Code.generic(List.class, conflict),
                "Returns minimal conflicts, each found once the youngest part of the last is set aside."));
  }

  private MethodSpec own(
      String name, TypeName returns, String javadoc, ParameterSpec... parameters) {
    return MethodSpec.methodBuilder(names.api.yielding(name))
        .addJavadoc(javadoc + "\n")
        .addModifiers(Modifier.PUBLIC)
        .returns(returns)
        .addParameters(List.of(parameters))
        .addStatement(
            "$L$L.$L($L)",
            returns.equals(TypeName.VOID) ? "" : "return ",
            EDITS,
            name,
            Code.list(Code.namesOf(List.of(parameters))))
        .build();
  }

  private MethodSpec factsOf(Symbol symbol) {
    return publicMethod(
            symbol,
            names.api.yielding("factsOf"),
            "Returns the insertions that a stored $L rests on, oldest first.")
        .returns(Code.generic(List.class, ClassName.get(Record.class)))
        .addParameter(names.record(symbol), "constraint")
        .addStatement("return $L.factsOf($L, constraint)", EDITS, names.storeOf(symbol))
        .build();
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
