package org.chr4j.processor.emit.matcher;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.ExprCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.View;
import org.chr4j.processor.plan.Plan;
import org.chr4j.runtime.view.Fold;
import org.chr4j.runtime.view.Groups;
import org.chr4j.runtime.view.Match;
import org.chr4j.runtime.view.Reading;
import org.chr4j.runtime.view.ViewedNode;

/** Writes the class of a view: how it finds its matches, what it makes of them, and its filter. */
public final class ViewEmitter {
  private final Unit unit;
  private final View view;
  private final ExprCode expressions;

  private ViewEmitter(Unit unit, View view) {
    this.unit = unit;
    this.view = view;
    this.expressions = new ExprCode(unit);
  }

  public static TypeSpec.Builder emit(Unit unit, View view, ClassName name) {
    return new ViewEmitter(unit, view).emit(name);
  }

  private TypeSpec.Builder emit(ClassName name) {
    CodeBlock fold = expressions.of(view.fold());
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addStatement(
                "super(program.views$$, $L, $L, $L)",
                Code.string(view.text()),
                view.fold().type().equals(JavaType.of(Fold.class))
                    ? fold
                    : CodeBlock.of("$T.of(() -> $L)", Fold.class, fold),
                view.flags());
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name).addModifiers(Modifier.FINAL).superclass(Groups.class);
    Code.addFields(type, constructor, List.of(unit.program()));
    type.addMethod(constructor.build()).addMethod(evaluate());
    addJoins(type);
    if (!view.filter().isEmpty()) {
      type.addMethod(
          Code.override("filter", Modifier.PROTECTED, TypeName.VOID)
              .addParameter(Reading.class, expressions.name(View.READER))
              .addParameters(expressions.parameters(List.of(View.OWN, View.GIVEN)))
              .addCode(
                  RoutineCode.write(new StepCode(unit, expressions), view.filter(), Code.NOTHING))
              .build());
    }
    return type.addField(MatcherEmitter.ruleId(view.members())).addFields(expressions.constants());
  }

  private MethodSpec evaluate() {
    Plan plan = unit.plan().routines(Occurrence.Role.EVALUATE, view.number()).get(0);
    String match = expressions.name(View.READER);
    return Code.override("evaluate", Modifier.PROTECTED, TypeName.VOID)
        .addParameter(Match.class, match)
        .addCode(RoutineCode.unpack(expressions, plan.heads(), match))
        .addCode(RoutineCode.arguments(unit, expressions, plan))
        .addCode(RoutineCode.of(unit, expressions, plan, Code.NOTHING))
        .build();
  }

  private void addJoins(TypeSpec.Builder type) {
    CodeBlock.Builder dispatch = CodeBlock.builder();
    for (Plan plan : unit.plan().routines(Occurrence.Role.JOIN, view.number())) {
      String method = "joinHead" + (plan.occurrence().position() + 1);
      TypeName node = expressions.typeOf(plan.self());
      CodeBlock found =
          Code.statement(
              "found($L)",
              Code.list(expressions.name(plan.self()), expressions.names(plan.heads())));
      type.addMethod(
          MethodSpec.methodBuilder(method)
              .addModifiers(Modifier.PRIVATE)
              .addParameter(node, expressions.name(plan.self()))
              .addCode(RoutineCode.arguments(unit, expressions, plan))
              .addCode(RoutineCode.of(unit, expressions, plan, found))
              .build());
      dispatch.add(
          Code.when(
              CodeBlock.of("node instanceof $T", node),
              Code.statement("$L(($T) node)", method, node)));
    }
    if (!dispatch.isEmpty()) {
      type.addMethod(
          Code.override("join", Modifier.PROTECTED, TypeName.VOID)
              .addParameter(ViewedNode.class, "node")
              .addCode(dispatch.build())
              .build());
    }
  }
}
