package org.chr4j.processor.emit.api;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.analyse.Strata;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.Names;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.View;
import org.chr4j.processor.plan.Plan;
import org.chr4j.runtime.view.Instances;
import org.chr4j.runtime.view.Views;

/** Writes what a program has for its views: their fields, and who hears of what. */
record ViewWiring(Unit unit) {
  /** Adds what the stores need when they are made. */
  void addContext(TypeSpec.Builder program, MethodSpec.Builder constructor) {
    if (!unit.rules().views().isEmpty()) {
      program.addField(Views.class, "views$", Modifier.FINAL);
      constructor.addStatement("views$$ = new $T(engine)", Views.class);
    }
  }

  /** Adds the views, which come after the stores. */
  void addViews(TypeSpec.Builder program, MethodSpec.Builder constructor) {
    for (View view : unit.rules().views()) {
      String field = Names.field(Operator.Kind.VIEW, view.number());
      program.addField(unit.names().view(view.number()), field, Modifier.FINAL);
      constructor.addStatement("$L = new $T(this)", field, unit.names().view(view.number()));
      view.members().heads().stream()
          .map(head -> unit.names().storeField(head.symbol()))
          .distinct()
          .forEach(store -> constructor.addStatement("$L.source$$.feed($L)", store, field));
      constructor.addCode(reads(field, view.allSteps()));
    }
    Strata strata = unit.plan().analysis().strata();
    List<String> readers = new ArrayList<>();
    for (Plan retry : unit.plan().routines()) {
      if (retry.occurrence().role() == Occurrence.Role.RETRY) {
        Rule rule = retry.rule();
        String field = Names.field(Operator.Kind.INSTANCES, rule.index());
        readers.add(field);
        program.addField(Instances.class, field, Modifier.FINAL);
        constructor
            .addStatement(
                "$L = new $T(views$$, $L, $L, (instance, depth) -> $T.retry(this, instance, depth))",
                field,
                Instances.class,
                strata.of(rule),
                strata.exist() && !rule.termsRead().isEmpty(),
                unit.names().matcher(retry))
            .addCode(reads(field, rule.guardSteps()));
      }
    }
    if (strata.exist()) {
      constructor.addStatement(
          "engine.stratify($L)", Code.list(strata.ofBindings(), strata.viewsCanShrink(), readers));
    }
  }

  private static CodeBlock reads(String field, List<Step> steps) {
    List<String> inputs =
        View.readBy(steps).stream().map(input -> Names.field(Operator.Kind.VIEW, input)).toList();
    return inputs.isEmpty()
        ? Code.NOTHING
        : Code.statement("$L.reads($L)", field, Code.list(inputs));
  }
}
