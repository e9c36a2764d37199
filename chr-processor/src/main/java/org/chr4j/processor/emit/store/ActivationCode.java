package org.chr4j.processor.emit.store;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.analyse.Strata;
import org.chr4j.processor.emit.api.ModeApi;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.LayoutCode;
import org.chr4j.processor.emit.code.RowCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.emit.matcher.MatcherEmitter;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.builtin.Selectors;
import org.chr4j.runtime.engine.Activation;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.RuleId;

/**
 * Writes the methods by which an active constraint tries its occurrences: the early ones on its
 * bare arguments, then, if it is still there, the late ones on its node.
 */
final class ActivationCode {
  private final Unit unit;
  private final ModeApi api;
  private final StorePlan store;
  private final Symbol symbol;
  private final ClassName node;
  private final List<ParameterSpec> payload;
  private final List<String> arguments;
  private final List<String> fromNode;
  private final LayoutCode layout;
  private final boolean loops;
  private final boolean settles;

  /** Whether a node can be made to try its late occurrences from some point on. */
  private final boolean resumes;

  private final Strata strata;

  /** The strata of its occurrences, lowest first; none if they are all in the first. */
  private final List<Integer> levels;

  ActivationCode(Unit unit, ModeApi api, StorePlan store) {
    this.strata = unit.plan().analysis().strata();
    List<Integer> all =
        store.plans().stream().map(plan -> strata.of(plan.rule())).distinct().toList();
    this.levels = all.equals(List.of(0)) ? List.of() : all;
    this.unit = unit;
    this.api = api;
    this.store = store;
    this.symbol = store.symbol();
    this.node = unit.names().node(symbol);
    this.payload = unit.payload(symbol);
    this.arguments = Code.namesOf(payload);
    this.fromNode = Code.fieldsOf("node", arguments);
    this.layout = unit.layout(symbol);
    this.settles = unit.usage().tracksSettling(symbol);
    this.loops = store.plans().stream().anyMatch(Plan::loopsBack);
    this.resumes =
        (unit.usage().isRetried(store.symbol()) && (settles || !store.plans().isEmpty()))
            || IntStream.range(0, store.late().size()).anyMatch(this::leavesActivation);
  }

  void addTo(TypeSpec.Builder type) {
    type.addMethod(activate());
    if (resumes) {
      type.addMethod(resume());
    }
    List<ParameterSpec> active =
        new ArrayList<>(List.of(ParameterSpec.builder(layout.handle(), "node").build()));
    active.addAll(payload);
    if (!store.early().isEmpty()) {
      Attempts.addTo(
          type, "tryEarly", store.is(StorePlan.Trait.BARE_WHEN_EARLY) ? payload : active, early());
    }
    if (!store.late().isEmpty()) {
      List<ParameterSpec> parameters = new ArrayList<>(active);
      if (resumes) {
        parameters.add(ParameterSpec.builder(int.class, "from").build());
      }
      List<Attempts.Attempt> attempts =
          new ArrayList<>(IntStream.range(0, store.late().size()).mapToObj(this::late).toList());
      if (settles) {
        attempts.add(new Attempts.Attempt(Code.statement("settle(node)"), 0, null));
      }
      Attempts.addTo(type, "tryLate", parameters, attempts);
    }
    if (loops) {
      addLoop(type);
    }
    if (!levels.isEmpty() && store.isStored()) {
      type.addMethod(postpone());
    }
  }

  /** Has a stored fact come back for the next stratum in which it has occurrences. */
  private MethodSpec postpone() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("postpone")
            .addModifiers(Modifier.PRIVATE)
            .returns(boolean.class)
            .addParameters(unit.mode().origin());
    levels.stream().filter(level -> level > 0).forEach(level -> method.addCode(waitFor(level)));
    return method.addStatement("return false").build();
  }

  private static CodeBlock waitFor(int stratum) {
    return Code.when(
        CodeBlock.of("program.engine.stratum < $L", stratum),
        Code.statement("return program.engine.postpone(fact, $L)", stratum));
  }

  private Attempts.Attempt inItsStratum(Plan plan, Attempts.Attempt attempt) {
    return levels.isEmpty()
        ? attempt
        : attempt.when(CodeBlock.of("program.engine.stratum == $L", strata.of(plan.rule())));
  }

  private MethodSpec activate() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("activate")
            .returns(boolean.class)
            .addParameters(payload)
            .addParameter(int.class, "depth");
    if (unit.needs().nesting() && !store.isLeaf()) {
      method.addCode(
          Code.when(
              CodeBlock.of("depth > $T.MAX_DEPTH", Engine.class),
              Code.statement("return program.engine.suspend($L)", api.pending(symbol))));
    }
    // No rule can see it before its own stratum, so it waits for that outside the store.
    if (strata.of(symbol) > 0 && levels.contains(strata.of(symbol))) {
      method.addCode(waitFor(strata.of(symbol)));
    }
    for (int i = 0; i < symbol.arity(); i++) {
      // The other modes keep a variable as it was written, since its binding can go.
      if (unit.needs().bareBindings() && symbol.type(i).isTerm()) {
        method.addStatement("$1L = $1L.deref()", arguments.get(i));
      }
    }
    if (!store.early().isEmpty()) {
      CodeBlock attempt =
          CodeBlock.of(
              "tryEarly($L)",
              Code.list(
                  store.is(StorePlan.Trait.BARE_WHEN_EARLY) ? List.of() : "null",
                  arguments,
                  "depth + 1"));
      if (loops) {
        method.addCode(loop(attempt));
      } else {
        method.addStatement("int signal = $L", attempt);
      }
      CodeBlock removed = Code.statement("return signal == $L", Code.signal("DONE"));
      if (!store.isStored()) {
        return method.addCode(removed).build();
      }
      method.addCode(Code.when(CodeBlock.of("signal != $L", Code.signal("NEXT")), removed));
    }
    if (levels.stream().anyMatch(level -> level > strata.of(symbol))) {
      method.addStatement("postpone(fact)");
    }
    CodeBlock add = CodeBlock.of("add($L)", Code.list(arguments));
    if (store.late().isEmpty()) {
      return method.addStatement(add).addStatement("return true").build();
    }
    return method
        .addStatement(
            "return $L",
            finish(
                CodeBlock.of(
                    "tryLate($L)",
                    Code.list(add, arguments, resumes ? 1 : List.of(), "depth + 1"))))
        .build();
  }

  private CodeBlock loop(CodeBlock attempt) {
    CodeBlock again = Code.signal("AGAIN");
    CodeBlock goesOn = CodeBlock.of("(signal = $L) == $L", attempt, again);
    CodeBlock.Builder turn = CodeBlock.builder();
    arguments.forEach(name -> turn.addStatement("$1L = again$$$1L", name));
    if (!store.is(StorePlan.Trait.COUNTS_TURNS)) {
      return CodeBlock.builder()
          .addStatement("int signal")
          .beginControlFlow("while ($L)", goesOn)
          .add(turn.build())
          .endControlFlow()
          .build();
    }
    // The limits are checked outside the inner loop, where a call would cost it its registers.
    return CodeBlock.builder()
        .addStatement("int signal = $L", again)
        .beginControlFlow("while (signal == $L)", again)
        .addStatement("int turns = 0")
        .beginControlFlow("for (; turns < $T.BATCH && $L; turns++)", Engine.class, goesOn)
        .add(turn.build())
        .endControlFlow()
        .addStatement("program.engine.steps(LOOP, turns)")
        .endControlFlow()
        .build();
  }

  private MethodSpec resume() {
    MethodSpec.Builder method =
        Code.override("resume", Modifier.PUBLIC, TypeName.BOOLEAN)
            .addParameter(node, "node")
            .addParameter(int.class, "from")
            .addParameter(int.class, "depth");
    if (!levels.isEmpty()) {
      method.addCode(Code.when(CodeBlock.of("from == 0"), Code.statement("postpone(node.fact)")));
    }
    CodeBlock signal =
        store.late().isEmpty()
            ? Code.signal("NEXT")
            : CodeBlock.of(
                "tryLate($L)",
                Code.list(
                    layout instanceof RowCode ? "node.id" : "node", fromNode, "from", "depth + 1"));
    if (!store.early().isEmpty() && unit.usage().isRetried(store.symbol())) {
      method.addStatement(
          "int signal = from == 0 ? tryEarly($L) : $L",
          Code.list("node", fromNode, "depth + 1"),
          Code.signal("NEXT"));
      signal =
          store.late().isEmpty()
              ? CodeBlock.of("signal")
              : CodeBlock.of("(signal == $L ? $L : signal)", Code.signal("NEXT"), signal);
    }
    return method.addStatement("return $L", finish(signal)).build();
  }

  private CodeBlock finish(CodeBlock signal) {
    return loops
        ? CodeBlock.of("finish($L, depth)", signal)
        : CodeBlock.of("$L != $L", signal, Code.signal("UNWIND"));
  }

  /** A self tail call leaves its arguments here and returns, so that it needs no stack. */
  private void addLoop(TypeSpec.Builder type) {
    if (store.is(StorePlan.Trait.COUNTS_TURNS)) {
      String rules =
          store.plans().stream()
              .filter(Plan::loopsBack)
              .map(plan -> plan.rule().name())
              .distinct()
              .collect(Collectors.joining(" or "));
      type.addField(
          FieldSpec.builder(RuleId.class, "LOOP", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .initializer("new $T(-1, $L)", RuleId.class, Code.string(rules))
              .build());
    }
    MethodSpec.Builder again =
        MethodSpec.methodBuilder("again").returns(int.class).addParameters(payload);
    for (int i = 0; i < payload.size(); i++) {
      ParameterSpec parameter = payload.get(i);
      type.addField(parameter.type(), "again$" + parameter.name(), Modifier.PRIVATE);
      again.addStatement(
          symbol.type(i).isTerm() ? "again$$$1N = $1N.deref()" : "again$$$1N = $1N", parameter);
    }
    type.addMethod(again.addStatement("return $L", Code.signal("AGAIN")).build());
    List<String> saved = arguments.stream().map(name -> "again$" + name).toList();
    type.addMethod(
        MethodSpec.methodBuilder("finish")
            .returns(boolean.class)
            .addParameter(int.class, "signal")
            .addParameter(int.class, "depth")
            .addCode(
                store.is(StorePlan.Trait.COUNTS_TURNS)
                    ? Code.when(
                        CodeBlock.of("signal == $L", Code.signal("AGAIN")),
                        Code.statement("program.engine.step(LOOP)"))
                    : Code.NOTHING)
            .addStatement(
                "return signal == $L ? activate($L) : signal != $L",
                Code.signal("AGAIN"),
                Code.list(saved, "depth + 1"),
                Code.signal("UNWIND"))
            .build());
  }

  private List<Attempts.Attempt> early() {
    List<Attempts.Attempt> attempts =
        new ArrayList<>(store.early().stream().map(this::early).toList());
    for (int i = store.switches().size() - 1; i >= 0; i--) {
      StorePlan.Switch run = store.switches().get(i);
      List<Attempts.Attempt> cases =
          attempts.subList(run.start(), run.start() + run.hashes().size());
      Attempts.Attempt all = new Attempts.Attempt(switchOn(run, cases), cases.size(), null);
      cases.clear();
      cases.add(all);
    }
    return attempts;
  }

  private CodeBlock switchOn(StorePlan.Switch run, List<Attempts.Attempt> cases) {
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch ($L)", selector(run));
    for (int hash : new LinkedHashSet<>(run.hashes())) {
      code.beginControlFlow("case $L ->", hash);
      IntStream.range(0, cases.size())
          .filter(i -> run.hashes().get(i) == hash)
          .forEach(i -> code.add(cases.get(i).code()));
      code.endControlFlow();
    }
    return code.add("default -> {}\n").endControlFlow().build();
  }

  /** Class names would make a hash, but tools that repackage a jar change them. */
  private CodeBlock selector(StorePlan.Switch run) {
    String argument = unit.names().arguments(symbol).get(run.position());
    if (run.records().isEmpty()) {
      return CodeBlock.of("$T.of($L)", Selectors.class, argument);
    }
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < run.records().size(); i++) {
      code.add("(Object) $L instanceof $T ? $L :$W", argument, Code.type(run.records().get(i)), i);
    }
    return code.add("-1").build();
  }

  private Attempts.Attempt early(Plan plan) {
    Attempts.Attempt attempt = inItsStratum(plan, Attempts.of(match(plan), Code.NOTHING));
    return isSkippedOnWaking(plan) ? attempt.when(CodeBlock.of("node == null")) : attempt;
  }

  private Attempts.Attempt late(int index) {
    Plan plan = store.late().get(index);
    CodeBlock beforeReturn =
        leavesActivation(index)
            ? Code.when(
                CodeBlock.of("signal == $L", Code.signal("UNWIND")),
                Code.statement("program.engine.suspend($L)", activation(index + 2)))
            : Code.NOTHING;
    Attempts.Attempt attempt = inItsStratum(plan, Attempts.of(match(plan), beforeReturn));
    if (isSkippedOnWaking(plan)) {
      return attempt.when(CodeBlock.of("from > 0 && from <= $L", index + 1));
    }
    // Nothing resumes beyond the last occurrence, except to settle.
    boolean alwaysReached = !resumes || (!settles && index + 1 == store.late().size());
    return alwaysReached ? attempt : attempt.when(CodeBlock.of("from <= $L", index + 1));
  }

  /** Returns whether a late occurrence can unwind the stack with more to be tried after it. */
  private boolean leavesActivation(int index) {
    Plan plan = store.late().get(index);
    return (plan.maySuspend() || (plan.rival() != null && plan.rival().maySuspend()))
        && !plan.occurrence().removesActive()
        && (settles || index + 1 < store.late().size());
  }

  private boolean isSkippedOnWaking(Plan plan) {
    return plan.is(Plan.Trait.SKIPPED_ON_WAKING) && store.wakes();
  }

  private CodeBlock activation(int occurrence) {
    return layout instanceof RowCode rows
        ? CodeBlock.of(
            "activation($L, $L, node, $L)",
            rows.table(),
            arguments.get(rows.keyPosition()),
            occurrence)
        : CodeBlock.of("new $T<>(this, node, $L)", Activation.class, occurrence);
  }

  private CodeBlock match(Plan plan) {
    return MatcherEmitter.call(unit, plan, "node", unit.names().arguments(symbol));
  }
}
