package org.chr4j.processor.emit.matcher;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.ExprCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.View;
import org.chr4j.processor.plan.Probe;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Placeholder;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Var;
import org.chr4j.runtime.trace.GuardProbe;
import org.chr4j.runtime.trace.Recorder;
import org.chr4j.runtime.trace.RuleOutline;
import org.chr4j.runtime.view.Reader;

/** Describes the rules to a trace, and lets it test them on stored constraints to say why not. */
public final class OutlineEmitter {
  public static final int RULES_PER_CLASS = 50;

  private OutlineEmitter() {}

  /** Returns the statements that set the program's recorder. */
  public static CodeBlock newRecorder(List<ClassName> outlines) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .addStatement(
                "$T<$T> rules = new $T<>()", List.class, RuleOutline.class, ArrayList.class);
    outlines.forEach(outline -> code.addStatement("$T.describe(rules)", outline));
    code.add(
        "recorder = new $T(this, rules, (rule, heads, reader) -> switch (rule / $L) {\n$>",
        Recorder.class,
        RULES_PER_CLASS);
    for (int i = 0; i < outlines.size(); i++) {
      code.add("case $L -> $T.firstFailing(this, rule, heads, reader);\n", i, outlines.get(i));
    }
    return code.add("default -> $T.NO_MATCH;\n$<});\n", GuardProbe.class).build();
  }

  public static TypeSpec.Builder emit(Unit unit, ClassName name, List<Probe> probes) {
    ExprCode expressions = new ExprCode(unit);
    ParameterSpec nodes = ParameterSpec.builder(Node[].class, "nodes").build();
    MethodSpec.Builder describe =
        MethodSpec.methodBuilder("describe")
            .addModifiers(Modifier.STATIC)
            .addParameter(Code.generic(List.class, ClassName.get(RuleOutline.class)), "rules");
    MethodSpec.Builder dispatch =
        MethodSpec.methodBuilder("firstFailing")
            .addModifiers(Modifier.STATIC)
            .returns(int.class)
            .addParameter(unit.program())
            .addParameter(int.class, "rule")
            .addParameter(nodes)
            .addParameter(Reader.class, "reader")
            .addCode("return switch (rule) {\n$>");
    TypeSpec.Builder type = TypeSpec.classBuilder(name).addModifiers(Modifier.FINAL);
    for (Probe probe : probes) {
      String method = "probe" + probe.rule().index();
      describe.addStatement("rules.add($L)", outline(probe.rule()));
      List<ParameterSpec> reader =
          probe.rule().reads()
              ? List.of(ParameterSpec.builder(Reader.class, expressions.name(View.READER)).build())
              : List.of();
      dispatch.addCode(
          "case $L -> $L(program, nodes$L);\n",
          probe.rule().index(),
          method,
          reader.isEmpty() ? "" : ", reader");
      type.addMethod(
          MethodSpec.methodBuilder(method)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(int.class)
              .addParameter(unit.program())
              .addParameter(nodes)
              .addParameters(reader)
              .addCode(probe(new StepCode(unit, expressions), probe))
              .build());
    }
    dispatch.addCode("default -> $T.NO_MATCH;\n$<};\n", GuardProbe.class);
    return type.addFields(expressions.constants())
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
        .addMethod(describe.build())
        .addMethod(dispatch.build());
  }

  private static CodeBlock probe(StepCode steps, Probe probe) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < probe.heads().size(); i++) {
      Local head = probe.heads().get(i);
      code.addStatement(
          "$1T $2L = ($1T) nodes[$3L]",
          steps.expressions.typeOf(head),
          steps.expressions.name(head),
          i);
    }
    boolean reached =
        steps.write(
            code, probe.match(), Exit.of("return $T.NO_MATCH", GuardProbe.class), StepCode.NOTHING);
    for (int i = 0; reached && i < probe.conditions().size(); i++) {
      reached =
          steps.write(code, probe.conditions().get(i), Exit.of("return $L", i), StepCode.NOTHING);
    }
    return (reached ? code.addStatement("return $T.HOLDS", GuardProbe.class) : code).build();
  }

  private static CodeBlock outline(Rule rule) {
    List<CodeBlock> heads = rule.heads().stream().map(head -> Code.string(text(head))).toList();
    List<CodeBlock> conditions =
        Stream.concat(
                rule.guard().stream().map(Rule.Condition::text),
                rule.absences().stream().map(Rule.Absence::text))
            .map(Code::string)
            .toList();
    long kept = rule.heads().stream().filter(head -> !head.removed()).count();
    return CodeBlock.of(
        "new $1T($2L, $3L, $4T.of($5L), $6L, $4T.of($7L))",
        RuleOutline.class,
        Code.string(rule.name()),
        Code.string(rule.text()),
        List.class,
        Code.list(heads),
        kept,
        Code.list(conditions));
  }

  private static String text(Head head) {
    Term term =
        head.arguments().isEmpty()
            ? Atom.of(head.symbol().name())
            : term(new Pattern.Structure(head.symbol().name(), head.arguments()));
    return TermWriter.write(
        head.symbol().variant() == Symbol.Variant.NEGATIVE ? Compound.of("not", term) : term,
        Var::name);
  }

  private static Term term(Pattern pattern) {
    if (pattern instanceof Pattern.Structure structure) {
      return Compound.of(
          structure.name(),
          structure.arguments().stream().map(OutlineEmitter::term).toArray(Term[]::new));
    } else if (pattern instanceof Pattern.Variable variable) {
      // What is matched after the heads has a name of the compiler's, which is no variable's.
      String name = variable.local().name();
      return new Placeholder(
          Character.isUpperCase(name.codePointAt(0)) || name.startsWith("_") ? name : "_");
    } else if (pattern instanceof Pattern.Same same) {
      if (same.value() instanceof Expr.Apply constant && constant.is(Operator.Kind.ENUM_CONSTANT)) {
        return Atom.of(constant.operator().name());
      } else if (Exprs.toTerm(same.value()) instanceof Expr.Constant constant) {
        return constant.term();
      }
    }
    return new Placeholder("_");
  }
}
