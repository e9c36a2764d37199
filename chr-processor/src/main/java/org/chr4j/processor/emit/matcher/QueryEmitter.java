package org.chr4j.processor.emit.matcher;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.ExprCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.plan.Plan;
import org.chr4j.runtime.view.Answers;

/** Writes the class that answers a query. */
public final class QueryEmitter {
  private QueryEmitter() {}

  /** Takes the query's number, its class, and the record of its rows. */
  public static TypeSpec.Builder emit(Unit unit, int number, ClassName name, ClassName row) {
    Plan plan = unit.plan().routines(Occurrence.Role.QUERY, number).get(0);
    ExprCode expressions = new ExprCode(unit);
    List<ParameterSpec> parameters = expressions.parameters(plan.arguments());
    List<CodeBlock> values =
        plan.goals().stream().map(value -> expressions.of(value.inputs().get(0))).toList();
    List<CodeBlock> ages =
        plan.heads().stream()
            .map(head -> unit.layout(head.symbol()).age(expressions.name(head)))
            .toList();
    CodeBlock add =
        Code.statement(
            "answers$$.add($L)",
            Code.list(CodeBlock.of("new $T($L)", row, Code.list(values)), ages));
    TypeName answers = Code.generic(Answers.class, row);
    MethodSpec find =
        MethodSpec.methodBuilder("find")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addParameter(unit.program())
            .addParameter(answers, "answers$")
            .addParameters(parameters)
            .addCode(RoutineCode.of(unit, expressions, plan, add))
            .build();
    MethodSpec answer =
        MethodSpec.methodBuilder("answer")
            .addModifiers(Modifier.STATIC)
            .returns(Code.generic(List.class, row))
            .addParameter(unit.program())
            .addParameters(parameters)
            .addStatement("$T answers$$ = new $T<>()", answers, Answers.class)
            .addStatement("find($L)", Code.list("program", "answers$", Code.namesOf(parameters)))
            .addStatement("return answers$$.toList()")
            .build();
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.FINAL)
        .addField(MatcherEmitter.ruleId(plan.rule()))
        .addFields(expressions.constants())
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
        .addMethod(answer)
        .addMethod(find);
  }
}
