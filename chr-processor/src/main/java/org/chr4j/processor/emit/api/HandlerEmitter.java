package org.chr4j.processor.emit.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.ApiNames;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.Names;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.emit.matcher.OutlineEmitter;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Prolog;
import org.chr4j.processor.ir.Query;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.UsedHandler;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.engine.DoubleQuotes;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.search.Interpreter;
import org.chr4j.runtime.search.PlainEngine;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.trace.Recorder;
import org.chr4j.runtime.trace.Trace;
import org.jspecify.annotations.Nullable;

/** Writes the public handler, and the program behind it that holds its stores. */
public final class HandlerEmitter {
  private final Unit unit;
  private final Names names;
  private final ModeApi api;
  private final ParameterSpec engine;

  /** The instance of the annotated class, if the rules call its instance methods. */
  private final List<ParameterSpec> host;

  public HandlerEmitter(Unit unit, ModeApi api) {
    this.unit = unit;
    this.names = unit.names();
    this.api = api;
    this.engine = ParameterSpec.builder(unit.mode().engine(), "engine").build();
    this.host =
        unit.rules().needsHost()
            ? List.of(
                ParameterSpec.builder(Code.className(unit.rules().options().source()), "host")
                    .build())
            : List.of();
  }

  /** Takes the record of each query's rows. */
  public TypeSpec.Builder handler(List<ClassName> rows) {
    RuleSet rules = unit.rules();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.handler())
            .addJavadoc(
                "Runs the rules of <code>$L</code>.\n", rules.options().source().qualifiedName())
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .superclass(api.handlerBase())
            .addField(names.program(), "program", Modifier.PRIVATE, Modifier.FINAL);
    CodeBlock newEngine =
        CodeBlock.of("new $T($L)", engine.type(), Code.list(api.engineArguments()));
    List<CodeBlock> ownHost =
        host.stream().map(parameter -> CodeBlock.of("new $T()", parameter.type())).toList();
    if (host.isEmpty() || rules.hostIsConstructible()) {
      type.addMethod(
          constructor("Makes a handler with an empty store.", newEngine, ownHost).build());
      if (api.mayBeUsed()) {
        type.addMethod(
            constructor(
                    "For generated code: makes a handler that another one uses.",
                    api.sharedEngine(),
                    ownHost)
                .addParameter(engine)
                .build());
      }
    }
    if (!host.isEmpty()) {
      CodeBlock given = CodeBlock.of("$T.requireNonNull(host, $S)", Objects.class, "host");
      type.addMethod(
          constructor(
                  "Makes a handler with an empty store, whose rules call the methods of the host.",
                  newEngine,
                  List.of(given))
              .addParameters(host)
              .build());
    }
    type.addMethod(
        MethodSpec.constructorBuilder()
            .addModifiers(Modifier.PRIVATE)
            .addParameter(unit.program())
            .addStatement(
                "super($L)", Code.list("program.engine", "program", api.handlerArguments()))
            .addStatement("this.program = program")
            .build());
    api.completeHandler(type);
    for (int i = 0; i < rules.queries().size(); i++) {
      type.addMethod(query(rules.queries().get(i), names.query(i), rows.get(i)));
    }
    if (unit.isTraced()) {
      type.addMethod(
          MethodSpec.methodBuilder("trace")
              .addJavadoc("Returns the record of what the rules have done.\n")
              .addModifiers(Modifier.PUBLIC)
              .returns(Trace.class)
              .addStatement("return program.recorder.trace()")
              .build());
    }
    return type;
  }

  private MethodSpec query(Query query, ClassName answerer, ClassName row) {
    Symbol call = query.call().symbol();
    return api.taking(
            call, names.api.method(query), "Returns the matches of the query $L, oldest first.")
        .returns(Code.generic(List.class, row))
        .addStatement(
            "return this.program.engine.read(() -> $T.answer($L))",
            answerer,
            Code.list("this.program", ApiNames.components(call)))
        .build();
  }

  private MethodSpec.Builder constructor(String javadoc, Object context, List<CodeBlock> instance) {
    return MethodSpec.constructorBuilder()
        .addJavadoc(javadoc + "\n")
        .addModifiers(Modifier.PUBLIC)
        .addStatement("this(new $T($L))", names.program(), Code.list(context, instance));
  }

  /**
   * Writes the program.
   *
   * @param outlines the classes that describe the rules to a trace
   * @param table the class through which terms call its predicates, if it uses Prolog
   * @param isolated the program for its calls that must have no effect, if it makes any
   */
  public TypeSpec.Builder program(
      List<ClassName> outlines, @Nullable ClassName table, @Nullable Unit isolated) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(names.program())
            .addModifiers(Modifier.FINAL)
            .superclass(Program.class);
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addStatement("super(engine)");
    Code.addFields(type, constructor, List.of(engine));
    Code.addFields(type, constructor, host);
    if (unit.rules().options().occursCheck()) {
      constructor.addStatement("engine.trail.checksOccurs = true");
    }
    for (UsedHandler used : unit.rules().used()) {
      String field = names.usedField(used.source());
      type.addField(ApiNames.usedHandler(used, unit.rules().mode()), field, Modifier.FINAL);
      constructor.addStatement(
          "$1L = engine.use(this, $2T.class, $2T::new)",
          field,
          ApiNames.usedHandler(used, unit.rules().mode()));
    }
    new ViewWiring(unit).addContext(type, constructor);
    for (StorePlan store : unit.stores()) {
      Symbol symbol = store.symbol();
      type.addField(names.store(symbol), names.storeField(symbol), Modifier.FINAL);
      constructor.addStatement(
          symbol.isInternal() ? "$L = new $T(this)" : "$L = declare(new $T(this))",
          names.storeField(symbol),
          names.store(symbol));
      type.addFields(unit.layout(symbol).programFields());
    }
    new ViewWiring(unit).addViews(type, constructor);
    if (unit.plan().stores().keySet().stream()
        .anyMatch(symbol -> symbol.variant() == Symbol.Variant.RETURNING)) {
      Stream.of(JavaType.TERM, JavaType.Primitive.LONG)
          .forEach(result -> type.addField(Code.type(result), Names.result(result)));
    }
    Collection<StorePlan> waking =
        unit.plan().stores().values().stream().filter(StorePlan::wakes).toList();
    if (!waking.stream().allMatch(store -> store.is(StorePlan.Trait.TRIES_ALL_BEFORE_BINDINGS))) {
      constructor.addStatement(
          "engine.expectUntriedMatches(/* evenBetweenCalls= */ $L)",
          !waking.stream().allMatch(store -> store.is(StorePlan.Trait.TRIES_ALL)));
    }
    if (unit.isTraced()) {
      type.addField(Recorder.class, "recorder", Modifier.FINAL);
      constructor
          .addCode(OutlineEmitter.newRecorder(outlines))
          .addStatement("engine.observe(recorder)");
    }
    addProlog(type, constructor, table, isolated);
    type.addMethod(constructor.build());
    if (api.maySave()) {
      new SchemaCode(unit).addTo(type);
    }
    if (!unit.rules().operators().isEmpty()) {
      MethodSpec.Builder operators =
          Code.override("declareOperators", Modifier.PROTECTED, TypeName.VOID)
              .addParameter(Operators.class, "table");
      unit.rules()
          .operators()
          .forEach(
              op ->
                  operators.addStatement(
                      "table.define($L, $S, $L)",
                      op.priority(),
                      op.type(),
                      Code.string(op.name())));
      type.addMethod(operators.build());
    }
    return type;
  }

  /** Comes last in the constructor, as directives may run any rule. */
  private void addProlog(
      TypeSpec.Builder type,
      MethodSpec.Builder constructor,
      @Nullable ClassName table,
      @Nullable Unit isolated) {
    Prolog prolog = unit.rules().prolog();
    if (isolated != null) {
      type.addField(isolated.names().program(), "isolated$", Modifier.FINAL);
      constructor.addStatement(
          "isolated$$ = new $T(new $T()$L)",
          isolated.names().program(),
          PlainEngine.class,
          isolated.rules().needsHost() ? ", host" : "");
    }
    if (table != null) {
      type.addField(Interpreter.class, "prolog$", Modifier.FINAL);
      constructor.addStatement("prolog$$ = engine.interpreter(this, new $T(this))", table);
    }
    if (!prolog.data().isEmpty()) {
      constructor.addStatement("prolog$$.load($L)", Code.string(prolog.data()));
    }
    if (prolog.doubleQuotes() != DoubleQuotes.STRING) {
      type.addMethod(
          Code.getter(
              "doubleQuotes",
              Modifier.PUBLIC,
              ClassName.get(DoubleQuotes.class),
              CodeBlock.of("$T.$L", DoubleQuotes.class, prolog.doubleQuotes())));
    }
  }
}
