package org.chr4j.processor.emit;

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
import javax.lang.model.element.Modifier;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.runtime.engine.HasRecord;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** What the emitters of one handler in one mode share. */
record Unit(ProgramPlan plan, Names names, ModeCode mode, Map<JavaType, ApiNames> usedApis) {
  static Unit of(ProgramPlan plan, Names names) {
    boolean traced = plan.rules().options().trace();
    ModeCode mode =
        switch (plan.rules().mode()) {
          case PLAIN -> new PlainCode(names, traced);
          case ADAPTIVE -> new AdaptiveCode(names, traced, plan.rules().options().optimize());
          case SAT -> new SatCode(names, traced);
        };
    Map<JavaType, ApiNames> usedApis = new HashMap<>();
    plan.rules()
        .used()
        .forEach(used -> usedApis.put(used.source(), new ApiNames(used.symbols(), Mode.PLAIN)));
    return new Unit(plan, names, mode, usedApis);
  }

  RuleSet rules() {
    return plan.rules();
  }

  LayoutCode layout(Symbol symbol) {
    return LayoutCode.of(names, plan.store(symbol));
  }

  boolean isTraced() {
    return rules().options().trace();
  }

  ParameterSpec program() {
    return ParameterSpec.builder(names.program(), "program").build();
  }

  /**
   * Returns the hidden argument of a constraint, if the mode has one, and then the declared ones.
   */
  List<ParameterSpec> payload(Symbol symbol) {
    List<ParameterSpec> parameters = new ArrayList<>(mode.origin());
    parameters.addAll(Code.parameters(symbol, names.arguments(symbol)));
    return parameters;
  }

  String usedGoalMethod(Operator goal) {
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
  TypeSpec.Builder withRecord(TypeSpec.Builder type, Symbol symbol) {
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

  MethodSpec toTerm(Symbol symbol) {
    return Code.getter(
        "toTerm",
        Modifier.PUBLIC,
        ClassName.get(Term.class),
        Code.toTerm(symbol, names.arguments(symbol)));
  }
}
