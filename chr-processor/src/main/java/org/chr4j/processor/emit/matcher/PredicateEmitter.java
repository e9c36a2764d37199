package org.chr4j.processor.emit.matcher;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.ExprCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Plan;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.search.Predicates;
import org.chr4j.runtime.term.Term;

/**
 * Writes the class of a predicate, which is a body and its frames, and the table of all of them.
 */
public final class PredicateEmitter {
  /** So many cases keep a method small enough for the JIT to compile. */
  private static final int CASES_PER_METHOD = 64;

  private PredicateEmitter() {}

  public static TypeSpec.Builder emit(Unit unit, Plan plan) {
    ClassName name = unit.names().matcher(plan);
    ExprCode expressions = new ExprCode(unit);
    Frames frames = new Frames(unit, name, true);
    BodyCode body = new BodyCode(unit, expressions, frames, plan);
    MethodSpec.Builder call =
        MethodSpec.methodBuilder("call")
            .addModifiers(Modifier.STATIC)
            .returns(boolean.class)
            .addParameter(unit.program())
            .addParameters(expressions.parameters(plan.arguments()))
            .addParameter(int.class, "depth")
            .addStatement("program.engine.step(RULE)");
    if (plan.body().isEmpty()) {
      call.addStatement("return true");
    } else {
      expressions
          .names(plan.body().get(0).parameters())
          .forEach(argument -> call.addStatement("$1L = $1L.deref()", argument));
      if (!unit.plan().store(plan.self().symbol()).isLeaf()) {
        call.addCode(
            Code.when(
                CodeBlock.of("++depth > $T.MAX_DEPTH", Engine.class),
                Code.statement("return program.engine.suspend($L)", body.startLater())));
      }
      call.addStatement("return $L != $L", body.start(), Code.signal("UNWIND"));
    }
    List<MethodSpec> methods = body.methods();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.FINAL)
            .addField(MatcherEmitter.ruleId(plan.rule()))
            .addFields(expressions.constants())
            .addMethod(call.build())
            .addMethods(methods);
    frames.addTo(type, null);
    return type;
  }

  /** Writes the table through which a goal that is a term finds its predicate. */
  public static TypeSpec.Builder table(Unit unit, ClassName name) {
    List<Symbol> all =
        unit.rules().prolog().predicates().stream()
            .map(rule -> rule.heads().get(0).symbol())
            .toList();
    String lines =
        IntStream.range(0, all.size())
            .mapToObj(i -> i + " " + all.get(i).indicator() + "\n")
            .collect(Collectors.joining());
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder().addStatement("super($L)", Code.string(lines));
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name).addModifiers(Modifier.FINAL).superclass(Predicates.class);
    Code.addFields(type, constructor, List.of(unit.program()));
    type.addMethod(constructor.build());
    for (int first = 0; first == 0 || first < all.size(); first += CASES_PER_METHOD) {
      int end = Math.min(all.size(), first + CASES_PER_METHOD);
      MethodSpec.Builder method =
          first == 0
              ? Code.override("call", Modifier.PROTECTED, TypeName.BOOLEAN)
              : MethodSpec.methodBuilder("callFrom" + first)
                  .addModifiers(Modifier.PRIVATE)
                  .returns(boolean.class);
      method
          .addParameter(int.class, "number")
          .addParameter(Term[].class, "in")
          .addParameter(int.class, "depth")
          .beginControlFlow("switch (number)");
      for (int i = first; i < end; i++) {
        List<String> arguments =
            IntStream.range(0, all.get(i).arity()).mapToObj(at -> "in[" + at + "]").toList();
        method.addStatement(
            "case $L: return $T.call($L)",
            i,
            unit.names().call(all.get(i)),
            Code.list("program", arguments, "depth"));
      }
      if (end < all.size()) {
        method.addStatement("default: return callFrom$L(number, in, depth)", end);
      } else {
        method.addStatement("default: throw new $T(number)", IndexOutOfBoundsException.class);
      }
      type.addMethod(method.endControlFlow().build());
    }
    return type;
  }
}
