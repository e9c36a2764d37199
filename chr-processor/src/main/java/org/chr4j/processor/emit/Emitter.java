package org.chr4j.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.emit.api.AdaptiveApi;
import org.chr4j.processor.emit.api.DeclaresCode;
import org.chr4j.processor.emit.api.HandlerEmitter;
import org.chr4j.processor.emit.api.ModeApi;
import org.chr4j.processor.emit.api.PlainApi;
import org.chr4j.processor.emit.api.SatApi;
import org.chr4j.processor.emit.code.AdaptiveCode;
import org.chr4j.processor.emit.code.ApiNames;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.Identifiers;
import org.chr4j.processor.emit.code.Names;
import org.chr4j.processor.emit.code.PlainCode;
import org.chr4j.processor.emit.code.SatCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.emit.matcher.MatcherEmitter;
import org.chr4j.processor.emit.matcher.OutlineEmitter;
import org.chr4j.processor.emit.matcher.PredicateEmitter;
import org.chr4j.processor.emit.matcher.QueryEmitter;
import org.chr4j.processor.emit.matcher.ViewEmitter;
import org.chr4j.processor.emit.store.NodeEmitter;
import org.chr4j.processor.emit.store.StoreEmitter;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.HandlerOptions;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Query;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.View;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.Probe;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;
import org.jspecify.annotations.Nullable;

/** Writes all the files of one annotated class. */
public final class Emitter {
  private final HandlerOptions options;
  private final List<SourceFile> files = new ArrayList<>();
  private final Identifiers classes;
  private final Map<Symbol, TypeName> records = new HashMap<>();
  private final List<ClassName> rows = new ArrayList<>();
  private final boolean meetsUsersTypes;

  /** A parameter would hide an imported class of its name. */
  private final String[] parameterNames;

  private Emitter(RuleSet rules) {
    this.options = rules.options();
    this.classes = new Identifiers(true, ApiNames.handlers(options.source()));
    this.parameterNames =
        Stream.concat(
                rules.symbols().stream(),
                rules.queries().stream().map(query -> query.call().symbol()))
            .flatMap(symbol -> ApiNames.components(symbol).stream())
            .distinct()
            .toArray(String[]::new);
    this.meetsUsersTypes =
        Stream.of(
                    Operator.Kind.CALL,
                    Operator.Kind.NEW,
                    Operator.Kind.INSTANCE_OF,
                    Operator.Kind.COMPONENT,
                    Operator.Kind.STATIC_CALL,
                    Operator.Kind.FIELD,
                    Operator.Kind.STATIC_FIELD,
                    Operator.Kind.VIEW)
                .anyMatch(rules::applies)
            || rules.rules().stream().anyMatch(Rule::walks)
            || rules.symbols().stream()
                .flatMap(symbol -> symbol.parameters().stream())
                .map(Component::type)
                .anyMatch(
                    type ->
                        !type.isTerm() && type.unboxed() == null && !type.equals(JavaType.STRING));
  }

  /** Takes the class's plan for each of its modes, and what plans an isolated program. */
  public static List<SourceFile> emit(
      List<ProgramPlan> plans, Function<RuleSet, ProgramPlan> planner) {
    Emitter emitter = new Emitter(plans.get(0).rules());
    emitter.records(plans.get(0).rules().symbols());
    plans.get(0).rules().queries().forEach(query -> emitter.row(query, plans.get(0).rules()));
    plans.forEach(plan -> emitter.mode(plan, planner));
    return List.copyOf(emitter.files);
  }

  private void records(List<Symbol> symbols) {
    ApiNames api = ApiNames.ofPlain(symbols);
    for (Symbol symbol : symbols) {
      JavaType declared = symbol.record();
      if (declared != null) {
        records.put(symbol, Code.type(declared));
        continue;
      }
      ClassName name =
          ClassName.get(
              options.packageName(),
              classes.claim(Identifiers.classStem(api.stem(symbol)) + "Constraint"));
      List<String> components = ApiNames.components(symbol);
      records.put(symbol, name);
      List<ParameterSpec> parameters = Code.parameters(symbol, components);
      TypeSpec.Builder type =
          TypeSpec.recordBuilder(name)
              .addJavadoc("A stored <code>$L</code>.\n", Code.javadoc(symbol.indicator()))
              .addModifiers(Modifier.PUBLIC)
              .recordConstructor(MethodSpec.constructorBuilder().addParameters(parameters).build())
              .addMethod(
                  Code.getter(
                      "toString",
                      Modifier.PUBLIC,
                      ClassName.get(String.class),
                      CodeBlock.of(
                          "$L.toString()",
                          Code.toTerm(symbol, Code.fieldsOf("this", components)))));
      files.add(file(type, "").withComponents(parameters));
    }
  }

  private void row(Query query, RuleSet rules) {
    ClassName name =
        ClassName.get(options.packageName(), classes.claim(Names.stemOf(query.rule()) + "Match"));
    List<String> components =
        ApiNames.components(new Symbol("", query.columns(), null, Symbol.Variant.POSITIVE));
    List<ParameterSpec> columns = new ArrayList<>();
    for (Step column : query.rule().body()) {
      Expr value = column.inputs().get(0);
      TypeName type =
          rules.symbols().stream()
              .filter(
                  symbol ->
                      value instanceof Expr.Apply apply
                          && apply.is(Operator.Kind.RECORD)
                          && apply.operator().name().equals(symbol.indicator()))
              .map(records::get)
              .findFirst()
              .orElse(Code.type(value.type()));
      columns.add(ParameterSpec.builder(type, components.get(columns.size())).build());
    }
    TypeSpec.Builder type =
        TypeSpec.recordBuilder(name)
            .addJavadoc(
                "A match of the query <code>$L</code>.\n", Code.javadoc(query.rule().name()))
            .addModifiers(Modifier.PUBLIC)
            .recordConstructor(MethodSpec.constructorBuilder().addParameters(columns).build());
    rows.add(name);
    files.add(file(type, "").withComponents(columns));
  }

  private void mode(ProgramPlan plan, Function<RuleSet, ProgramPlan> planner) {
    ModeApi api =
        switch (plan.rules().mode()) {
          case PLAIN -> new PlainApi(Unit.of(plan, classes, records, false, PlainCode::new));
          case ADAPTIVE ->
              new AdaptiveApi(
                  Unit.of(
                      plan,
                      classes,
                      records,
                      false,
                      (names, traced) ->
                          new AdaptiveCode(names, traced, plan.analysis().strata())));
          case SAT -> new SatApi(Unit.of(plan, classes, records, false, SatCode::new));
        };
    Unit unit = api.unit;
    for (StorePlan store : unit.stores()) {
      if (!unit.usage().isNodeless(store.symbol())) {
        add(NodeEmitter.emit(unit, store), "");
      }
      add(StoreEmitter.emit(unit, api, store), "");
      if (store.symbol().variant() != Symbol.Variant.NEGATIVE) {
        add(api.call(store.symbol()), "");
      }
      store
          .allPlans()
          .forEach(
              occurrence -> add(MatcherEmitter.emit(unit, occurrence), occurrence.rule().text()));
    }
    addRoutines(unit);
    List<ClassName> outlines = new ArrayList<>();
    List<Probe> probes =
        unit.isTraced() ? plan.rules().rules().stream().map(Probe::of).toList() : List.of();
    for (int start = 0; start < probes.size(); start += OutlineEmitter.RULES_PER_CLASS) {
      ClassName name = unit.names().newClass("Outlines" + (outlines.size() + 1));
      outlines.add(name);
      add(
          OutlineEmitter.emit(
              unit,
              name,
              probes.subList(
                  start, Math.min(probes.size(), start + OutlineEmitter.RULES_PER_CLASS))),
          "");
    }
    HandlerEmitter handler = new HandlerEmitter(unit, api);
    RuleSet apart = plan.rules().prolog().isolated();
    Unit isolated =
        apart == null
            ? null
            : Unit.of(planner.apply(apart), classes, records, true, PlainCode::new);
    if (isolated != null) {
      add(
          new HandlerEmitter(isolated, new PlainApi(isolated))
              .program(List.of(), addPredicates(isolated), null),
          "");
    }
    add(handler.program(outlines, addPredicates(unit), isolated), "");
    add(handler.handler(rows).addAnnotations(DeclaresCode.annotations(plan.rules().symbols())), "");
  }

  /** Returns the class of the table, or null if the program uses no Prolog. */
  private @Nullable ClassName addPredicates(Unit unit) {
    if (!unit.rules().usesProlog()) {
      return null;
    }
    for (Plan plan : unit.plan().plans()) {
      if (plan.occurrence().role() == Occurrence.Role.CALL) {
        add(PredicateEmitter.emit(unit, plan), plan.rule().text());
      }
    }
    ClassName table = unit.names().newClass("PredicateTable");
    add(PredicateEmitter.table(unit, table), "");
    return table;
  }

  private void addRoutines(Unit unit) {
    for (Plan routine : unit.plan().routines()) {
      int number = routine.occurrence().number();
      if (routine.occurrence().role() == Occurrence.Role.RETRY) {
        add(MatcherEmitter.emit(unit, routine), routine.rule().text());
      } else if (routine.occurrence().role() == Occurrence.Role.QUERY) {
        add(
            QueryEmitter.emit(unit, number, unit.names().query(number), rows.get(number)),
            routine.rule().text());
      }
    }
    for (View view : unit.rules().views()) {
      add(ViewEmitter.emit(unit, view, unit.names().view(view.number())), view.text());
    }
  }

  private void add(TypeSpec.Builder type, String heading) {
    files.add(file(type, heading));
  }

  private SourceFile file(TypeSpec.Builder type, String heading) {
    type.alwaysQualify(parameterNames).alwaysQualify("RULE", "LOOP");
    // These warnings would be about the user's own types and methods, yet could not be silenced
    // there.
    // Eclipse's compiler objects to a suppression that is not needed, unless there is "all".
    if (meetsUsersTypes) {
      type.addAnnotation(
          AnnotationSpec.builder(SuppressWarnings.class)
              .addMember(
                  "value",
                  "{$S, $S, $S, $S, $S, $S}",
                  "all",
                  "cast",
                  "deprecation",
                  "rawtypes",
                  "removal",
                  "unchecked")
              .build());
    }
    return SourceFile.of(options, type.build(), heading);
  }
}
