package org.chr4j.processor.emit.code;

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
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Needs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Layout;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.processor.plan.Usage;
import org.chr4j.runtime.engine.HasRecord;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** What the emitters of one handler in one mode share. */
public record Unit(
    ProgramPlan plan, Usage usage, Names names, ModeCode mode, Map<JavaType, ApiNames> usedApis) {
  public static Unit of(
      ProgramPlan plan,
      Identifiers classes,
      Map<Symbol, TypeName> records,
      boolean isIsolated,
      BiFunction<Names, Boolean, ModeCode> mode) {
    Usage usage = new Usage(plan);
    Names names = new Names(plan, usage, classes, records, isIsolated);

    Map<JavaType, ApiNames> usedApis = new HashMap<>();
    plan.rules()
        .used()
        .forEach(used -> usedApis.put(used.source(), ApiNames.ofPlain(used.symbols())));
    return new Unit(
        plan, usage, names, mode.apply(names, plan.rules().options().trace()), usedApis);
  }

  public Needs needs() {
    return plan.needs();
  }

  /** Returns whether its nodes can wake, settle or keep a history, and so know their store. */
  public boolean isTracked(Symbol symbol) {
    return usage.nodeBase(symbol) != Node.class;
  }

  public RuleSet rules() {
    return plan.rules();
  }

  /** Returns the plans of the constraints, without those of the predicates. */
  public List<StorePlan> stores() {
    return plan.stores().values().stream().filter(store -> !store.symbol().isPredicate()).toList();
  }

  public LayoutCode layout(Symbol symbol) {
    StorePlan store = plan.store(symbol);
    return store.layout() == Layout.NODES
        ? new NodeCode(names, symbol, usage.indexes(symbol))
        : new RowCode(names, store, usage.indexes(symbol));
  }

  public boolean isTraced() {
    return rules().options().trace();
  }

  public ParameterSpec program() {
    return ParameterSpec.builder(names.program(), "program").build();
  }

  /**
   * Returns the hidden argument of a constraint, if the mode has one, and then the declared ones.
   */
  public List<ParameterSpec> payload(Symbol symbol) {
    List<ParameterSpec> parameters = new ArrayList<>(mode.origin());
    parameters.addAll(Code.parameters(symbol, names.arguments(symbol)));
    return parameters;
  }

  public String usedGoalMethod(Operator goal) {
    Symbol symbol =
        rules().used().stream()
            .filter(used -> used.source().equals(goal.owner()))
            .flatMap(used -> used.symbols().stream())
            .filter(found -> found.indicator().equals(goal.name()))
            .findFirst()
            .orElseThrow();
    return Objects.requireNonNull(usedApis.get(goal.owner())).method(symbol, ApiNames.Derived.GOAL);
  }

  /** Lets the class of a node or a fact give the record that users see. */
  public TypeSpec.Builder withRecord(TypeSpec.Builder type, Symbol symbol) {
    List<CodeBlock> values = new ArrayList<>();
    for (String field : names.arguments(symbol)) {
      values.add(
          symbol.type(values.size()).isTerm()
              ? CodeBlock.of("$T.resolve($L)", Terms.class, field)
              : CodeBlock.of("$L", field));
    }
    TypeName record = names.record(symbol);
    return type.addSuperinterface(Code.generic(HasRecord.class, record))
        .addMethod(
            Code.getter(
                "toRecord",
                Modifier.PUBLIC,
                record,
                CodeBlock.of("new $T($L)", record, Code.list(values))));
  }

  /** Returns the method that saving needs if an argument can hold numbers of several classes. */
  public List<MethodSpec> toExactTerm(Symbol symbol) {
    IntPredicate isWide =
        position ->
            symbol.type(position) instanceof JavaType.Declared type
                && type.qualifiedName()
                    .matches(
                        "java\\.(io\\.Serializable|lang\\.(Object|Number|Comparable|constant\\.\\w+))");
    return IntStream.range(0, symbol.parameters().size()).noneMatch(isWide)
        ? List.of()
        : List.of(
            Code.getter(
                "toExactTerm",
                Modifier.PUBLIC,
                ClassName.get(Term.class),
                Code.toTerm(symbol, names.arguments(symbol), isWide)));
  }

  /** Returns the method by which a plain node is saved quickly, if its arguments are integers. */
  public List<MethodSpec> passIntegers(Symbol symbol) {
    if (needs().history() == Needs.History.IN_DERIVATION
        || symbol.parameters().isEmpty()
        || !symbol.parameters().stream()
            .allMatch(
                one ->
                    one.type() == JavaType.Primitive.LONG
                        || one.type() == JavaType.Primitive.INT)) {
      return List.of();
    }
    MethodSpec.Builder method =
        Code.override("passIntegers", Modifier.PUBLIC, TypeName.BOOLEAN)
            .addParameter(LongConsumer.class, "sink$");
    names.arguments(symbol).forEach(name -> method.addStatement("sink$$.accept($L)", name));
    return List.of(method.addStatement("return true").build());
  }

  public MethodSpec toTerm(Symbol symbol) {
    return Code.getter(
        "toTerm",
        Modifier.PUBLIC,
        ClassName.get(Term.class),
        Code.toTerm(symbol, names.arguments(symbol)));
  }
}
