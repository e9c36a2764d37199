package org.chr4j.processor.emit.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.Names;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.ir.DataType;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Prolog;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.image.Described;
import org.chr4j.runtime.image.Schema;

/** Writes the method by which a program describes itself, to be saved or restored. */
record SchemaCode(Unit unit) {
  private static final int DIGEST_BYTES = 8;

  /** What a rule's digest leaves out is group 1: comments and layout. It keeps quotations whole. */
  private static final Pattern LAYOUT =
      Pattern.compile(
          "\\b0'(?:''|\\\\?.)|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|`[^`]*+`"
              + "|(%[^\\n]*+|/\\*.*?\\*/|\\s++)",
          Pattern.DOTALL);

  private static final Pattern NAME =
      Pattern.compile("^(?:\\w++|'[^']*+')@(?![<>=])", Pattern.UNICODE_CHARACTER_CLASS);

  void addTo(TypeSpec.Builder program) {
    RuleSet rules = unit.rules();
    String signatures =
        rules.symbols().stream()
            .map(symbol -> signature(symbol.parameters(), false) + "\n")
            .collect(Collectors.joining());
    Map<Integer, List<Plan>> plans =
        unit.plan().plans().stream()
            .filter(plan -> plan.occurrence().role().fires())
            .collect(Collectors.groupingBy(plan -> plan.rule().index()));
    String lines =
        rules.rules().stream()
            .map(rule -> line(rule, plans.getOrDefault(rule.index(), List.of())))
            .collect(Collectors.joining());
    MethodSpec.Builder method =
        Code.override("schema", Modifier.PUBLIC, ClassName.get(Schema.class))
            .addStatement(
                "$1T schema$$ = new $1T($2L)",
                Schema.class,
                Code.list(
                    Stream.of(
                            rules.options().source().qualifiedName(),
                            digest(signatures + lines + decisions()),
                            signatures,
                            lines)
                        .map(Code::string)
                        .toList()));
    for (Plan retry : unit.plan().routines()) {
      if (retry.occurrence().role() == Occurrence.Role.RETRY) {
        int index = retry.rule().index();
        method.addStatement(
            "schema$$.addReader($L, $L)", index, Names.field(Operator.Kind.INSTANCES, index));
      }
    }
    rules.dataTypes().forEach(type -> method.addStatement(codec(type)));
    program
        .addSuperinterface(Described.class)
        .addMethod(method.addStatement("return schema$$").build());
  }

  /** Returns the digest by which saved states know a rule, so it must never change. */
  static String digestOf(String rule) {
    String dense = LAYOUT.matcher(rule).replaceAll(part -> part.group(1) == null ? "$0" : "");
    return digest(NAME.matcher(dense).replaceFirst("").replaceFirst("\\.$", ""));
  }

  private static String line(Rule rule, List<Plan> plans) {
    Set<MatchStep.Remember.Use> uses =
        plans.stream()
            .flatMap(plan -> plan.steps(MatchStep.Remember.class))
            .map(MatchStep.Remember::use)
            .collect(Collectors.toSet());
    Schema.Memory memory =
        uses.contains(MatchStep.Remember.Use.RECORD)
            ? Schema.Memory.ALL
            : uses.contains(MatchStep.Remember.Use.ADMIT)
                ? Schema.Memory.WHERE_WAKING
                : Schema.Memory.NONE;
    boolean settles =
        rule.propagates()
            && rule.absences().isEmpty()
            && !rule.hasPassiveHead()
            && !rule.reads()
            && !rule.proves();
    return rule.index()
        + " "
        + digestOf(rule.text())
        + " "
        + rule.heads().size()
        + " "
        + memory.ordinal()
        + (settles ? " 1\n" : " 0\n");
  }

  /** Returns what else shapes a state: what is stored and woken, and what a derivation forgets. */
  private String decisions() {
    StringBuilder text = new StringBuilder();
    for (StorePlan store : unit.stores()) {
      text.append(store.symbol()).append(store.isStored()).append(store.watched());
      for (Plan plan : store.plans()) {
        text.append(plan.rule().index())
            .append(plan.traits().stream().sorted().toList())
            .append(plan.steps(MatchStep.Absorb.class).count())
            .append(unit.plan().analysis().strata().of(plan.rule()));
      }
    }
    // A clause can decide what a guard makes of the same facts.
    Prolog prolog = unit.rules().prolog();
    if (prolog.isolated() != null) {
      prolog.isolated().prolog().predicates().stream()
          .map(predicate -> predicate.place().source().text())
          .distinct()
          .forEach(text::append);
    }
    return text.toString();
  }

  private CodeBlock codec(DataType data) {
    ClassName type = Code.className(data.type());
    boolean isAmbiguous =
        unit.rules().dataTypes().stream()
            .anyMatch(
                other ->
                    other != data && other.type().simpleName().equals(data.type().simpleName()));
    String name = isAmbiguous ? data.type().qualifiedName() : data.type().simpleName();
    List<Component> components = data.components();
    if (components == null) {
      return CodeBlock.of(
          "schema$$.addEnum($1L, $2T.class, $2T.values())", Code.string(name), type);
    }
    List<CodeBlock> parts = new ArrayList<>();
    for (Component component : components) {
      parts.add(
          CodeBlock.of("($T) parts$$.get($L)", Code.type(component.type().erased()), parts.size()));
    }
    return CodeBlock.of(
        "schema$$.addRecord($1L, $2T.class, value$$ -> new $3T[] {$4L}, parts$$ -> new $2T($5L))",
        Code.string(name + signature(components, true)),
        type,
        Object.class,
        Code.list(
            components.stream().map(component -> "value$." + component.name() + "()").toList()),
        Code.list(parts));
  }

  private static String signature(List<Component> components, boolean withNames) {
    return components.stream()
        .map(component -> component.type() + (withNames ? " " + component.name() : ""))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String digest(String text) {
    try {
      byte[] bytes =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(bytes, 0, DIGEST_BYTES);
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
