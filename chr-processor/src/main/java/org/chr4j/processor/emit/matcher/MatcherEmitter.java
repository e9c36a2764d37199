package org.chr4j.processor.emit.matcher;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.ExprCode;
import org.chr4j.processor.emit.code.LayoutCode;
import org.chr4j.processor.emit.code.ModeCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.View;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.view.Instance;

/** Writes the class of one occurrence: its loops, its firing, its body and its frames. */
public final class MatcherEmitter {
  private final Unit unit;
  private final Plan plan;
  private final ExprCode expressions;
  private final Frames frames;
  private final BodyCode body;
  private final String self;
  private final LayoutCode layout;
  private final List<ModeCode.Matched> heads = new ArrayList<>();

  /** Where each loop stood when its body spilled. On a first try they hold no constraint. */
  private final Map<MatchStep.Scan, Local> cursors = new LinkedHashMap<>();

  private MatcherEmitter(Unit unit, Plan plan) {
    this.unit = unit;
    this.plan = plan;
    this.expressions = new ExprCode(unit);
    this.frames = new Frames(unit, unit.names().matcher(plan), false);
    this.body = new BodyCode(unit, expressions, frames, plan);
    this.self = expressions.name(plan.self());
    this.layout = unit.layout(plan.self().symbol());
    for (Local node : plan.heads()) {
      String name = expressions.name(node);
      heads.add(
          new ModeCode.Matched(
              plan.rule().heads().get(heads.size()),
              name,
              node == plan.self() ? "fact" : name + ".fact"));
    }
    plan.resumedLoops()
        .forEach(
            scan ->
                cursors.put(
                    scan, Local.node("cursor" + (cursors.size() + 1), scan.node().symbol())));
  }

  public static TypeSpec.Builder emit(Unit unit, Plan plan) {
    return new MatcherEmitter(unit, plan).emit();
  }

  /**
   * Returns the call that tries an occurrence afresh, given the active constraint's node and
   * arguments.
   */
  public static CodeBlock call(Unit unit, Plan plan, String node, List<String> arguments) {
    List<String> afresh = new ArrayList<>();
    for (MatchStep.Scan loop : plan.resumedLoops()) {
      afresh.add(unit.layout(loop.node().symbol()).none());
      if (loop.range() != null) {
        afresh.add("false");
      }
    }
    return CodeBlock.of(
        "$T.match($L)",
        unit.names().matcher(plan),
        Code.list(
            "program",
            isBare(unit, plan) ? List.of() : node,
            Code.namesOf(unit.mode().origin()),
            arguments,
            afresh,
            "depth"));
  }

  static FieldSpec ruleId(Rule rule) {
    return FieldSpec.builder(RuleId.class, "RULE", Modifier.STATIC, Modifier.FINAL)
        .initializer("new $T($L, $L)", RuleId.class, rule.index(), Code.string(rule.name()))
        .build();
  }

  private TypeSpec.Builder emit() {
    List<MethodSpec> methods = new ArrayList<>(List.of(match()));
    if (isResumable()) {
      methods.add(resume());
    }
    if (isRetry()) {
      methods.add(retry());
    }
    methods.addAll(body.methods());
    TypeSpec.Builder type =
        TypeSpec.classBuilder(unit.names().matcher(plan))
            .addModifiers(Modifier.FINAL)
            .addField(ruleId(plan.rule()))
            .addFields(expressions.constants())
            .addMethods(methods);
    frames.addTo(type, plan.loopsBack() ? unit.names().storeOf(plan.self().symbol()) : null);
    return type;
  }

  private boolean isResumable() {
    return plan.isResumable();
  }

  private boolean isLate() {
    return isRetry() || unit.plan().store(plan.self().symbol()).isLate(plan.occurrence());
  }

  private boolean isRetry() {
    return plan.occurrence().role() == Occurrence.Role.RETRY;
  }

  private static boolean isBare(Unit unit, Plan plan) {
    StorePlan store = unit.plan().store(plan.self().symbol());
    return store.is(StorePlan.Trait.BARE_WHEN_EARLY)
        && !plan.rule().reads()
        && !store.isLate(plan.occurrence());
  }

  private CodeBlock isAfresh() {
    Local cursor = cursors.values().iterator().next();
    return CodeBlock.of("$L == $L", expressions.name(cursor), unit.layout(cursor.symbol()).none());
  }

  /** Returns what says where the loops stand, given a node for each. */
  private List<ParameterSpec> places(Function<MatchStep.Scan, Local> nodeOf) {
    List<ParameterSpec> places = new ArrayList<>(expressions.parameters(plan.given()));
    for (MatchStep.Scan loop : cursors.keySet()) {
      places.addAll(expressions.parameters(List.of(nodeOf.apply(loop))));
      if (loop.range() != null) {
        places.add(
            ParameterSpec.builder(boolean.class, expressions.name(nodeOf.apply(loop)) + "$sorted")
                .build());
      }
    }
    return places;
  }

  private boolean watchesMoves() {
    return isResumable()
        && plan.loops().stream().anyMatch(scan -> scan.index() != null && scan.index().isMovable());
  }

  private MethodSpec match() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("match")
            .addModifiers(Modifier.STATIC)
            .returns(int.class)
            .addParameter(unit.program())
            .addParameters(
                expressions.parameters(isBare(unit, plan) ? List.of() : List.of(plan.self())))
            .addParameters(unit.mode().origin())
            .addParameters(expressions.parameters(plan.arguments()))
            .addParameters(places(this::cursorOf))
            .addParameter(int.class, "depth");
    if (isHeard()) {
      CodeBlock tried = Code.statement("program.recorder.tried(RULE)");
      method.addCode(cursors.isEmpty() ? tried : Code.when(isAfresh(), tried));
    }
    if (plan.steps(MatchStep.Race.class).findAny().isPresent()) {
      method.addStatement("boolean mayRace$$ = $L", cursors.isEmpty() ? true : isAfresh());
    }
    if (isLate()) {
      method.addCode(layout.enter(self, expressions.names(plan.arguments())));
    }
    return method.addCode(loops()).build();
  }

  private MethodSpec resume() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("resume")
            .addJavadoc("Goes on with the loops after a body that spilled.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(int.class)
            .addParameter(unit.program())
            .addParameters(saved(this::cursorOf))
            .addParameter(int.class, "depth")
            .addCode(expressions.ifDead(plan.self(), done()))
            .addCode(ifGivenIsDead())
            .addCode(layout.reenter(self));
    return method.addCode(matchStored()).build();
  }

  private MethodSpec retry() {
    return MethodSpec.methodBuilder("retry")
        .addModifiers(Modifier.STATIC)
        .returns(int.class)
        .addParameter(unit.program())
        .addParameter(Instance.class, "instance$")
        .addParameter(int.class, "depth")
        .addCode(RoutineCode.unpack(expressions, plan.heads(), "instance$"))
        .addCode(matchStored())
        .build();
  }

  private CodeBlock matchStored() {
    List<CodeBlock> arguments =
        IntStream.range(0, plan.arguments().size())
            .mapToObj(i -> layout.argument(self, i))
            .toList();
    List<String> origin = Code.fieldsOf(self, Code.namesOf(unit.mode().origin()));
    return Code.statement(
        "return match($L)",
        Code.list(
            "program", self, origin, arguments, Code.namesOf(places(this::cursorOf)), "depth"));
  }

  private CodeBlock ifGivenIsDead() {
    CodeBlock.Builder code = CodeBlock.builder();
    plan.given().forEach(node -> code.add(expressions.ifDead(node, done())));
    return code.build();
  }

  private List<ParameterSpec> saved(Function<MatchStep.Scan, Local> nodeOf) {
    return Stream.concat(layout.saved(self).stream(), places(nodeOf).stream()).toList();
  }

  private Local cursorOf(MatchStep.Scan loop) {
    return Objects.requireNonNull(cursors.get(loop));
  }

  private CodeBlock loops() {
    CodeBlock.Builder code = CodeBlock.builder();
    if (watchesMoves()) {
      code.addStatement("int moves = program.engine.trail.moves");
    }
    LoopCode loops = new LoopCode(unit, expressions, plan, heads, cursors);
    Exit next = Exit.of("return $L", Code.signal("NEXT"));
    if (loops.write(
        code, plan.match(), next, (inner, onward) -> fire(inner.add(unlessPast(onward)), loops))) {
      code.add(next.take());
    }
    return StepCode.blaming(Steps.risk(plan.match()), code.build());
  }

  private CodeBlock unlessPast(Exit onward) {
    if (!plan.occurrence().role().fires() || !unit.mode().asksPast(plan.rule())) {
      return Code.NOTHING;
    }
    boolean isStored = isLate() || !plan.heads().contains(plan.self());
    List<CodeBlock> ids = new ArrayList<>();
    for (Local head : plan.heads()) {
      CodeBlock id = unit.layout(head.symbol()).age(expressions.name(head));
      ids.add(
          isStored || head != plan.self()
              ? id
              : isBare(unit, plan)
                  ? CodeBlock.of("0")
                  : CodeBlock.of("$L == null ? 0 : $L", self, id));
    }
    Object unstored =
        isStored ? "null" : Code.toTerm(plan.self().symbol(), expressions.names(plan.arguments()));
    return Code.when(
        CodeBlock.of(
            "program.past != null && program.past.covers($L)", Code.list("RULE", unstored, ids)),
        onward.take());
  }

  private boolean isHeard() {
    return unit.isTraced() && plan.occurrence().role().fires();
  }

  private boolean fire(CodeBlock.Builder code, LoopCode loops) {
    boolean countedByLoop =
        plan.loopsBack()
            && unit.plan().store(plan.self().symbol()).is(StorePlan.Trait.COUNTS_TURNS);
    if (plan.occurrence().role().fires() && !countedByLoop) {
      code.addStatement("program.engine.step(RULE)");
    }
    if (isHeard()) {
      code.addStatement(
          "long step = program.recorder.fired($L)",
          Code.list(
              "RULE",
              plan.rule().reads() ? expressions.name(View.READER) : List.of(),
              expressions.names(plan.heads())));
    }
    code.add(unit.mode().commit(plan, heads, expressions));
    code.add(new EvidenceCode(unit.mode(), expressions).ofMatch(plan.match()));
    if (plan.is(Plan.Trait.TESTS_FIRST)) {
      runBody(code);
    }
    plan.removed().forEach(node -> remove(code, heads.get(plan.heads().indexOf(node))));
    if (plan.occurrence().removesActive()) {
      boolean finished = plan.body().isEmpty() || plan.is(Plan.Trait.TESTS_FIRST);
      code.addStatement("return $L", finished ? Code.signal("DONE") : body.start());
      return false;
    }
    if (!plan.body().isEmpty()) {
      runBody(code);
      code.add(unit.mode().finish(plan, self));
    }
    return goOn(code, loops);
  }

  private void remove(CodeBlock.Builder code, ModeCode.Matched head) {
    Symbol symbol = head.head().symbol();
    StorePlan store = unit.plan().store(symbol);
    if (isHeard()) {
      code.addStatement("program.recorder.removed($L)", head.node());
    }
    if (!head.node().equals(self)) {
      code.add(unit.layout(symbol).remove(head.node()));
    } else if (isLate()) {
      code.add(layout.removeActive(self));
    } else if (unit.usage().isRetried(store.symbol())) {
      // Before it is stored there is no node, unless this is not its first activation.
      code.add(Code.when(CodeBlock.of("$L != null", self), layout.removeActive(self)));
    }
  }

  private void runBody(CodeBlock.Builder code) {
    CodeBlock unwinding = CodeBlock.of("$L != $L", body.start(), Code.signal("DONE"));
    if (!isResumable()) {
      code.add(Code.when(unwinding, Code.statement("return $L", Code.signal("UNWIND"))));
      return;
    }
    List<ParameterSpec> values = saved(MatchStep.Scan::node);
    CodeBlock frame = frames.of("resume", saved(this::cursorOf), values, layout.isAlive(self));
    code.add(Code.when(unwinding, Frames.spill(frame)));
    if (watchesMoves()) {
      // A binding that moved nodes between chains leaves the cursors astray, and resuming mends
      // them.
      CodeBlock mend =
          CodeBlock.builder()
              .add(
                  Code.when(
                      CodeBlock.of("depth > $T.MAX_DEPTH", Engine.class), Frames.spill(frame)))
              .addStatement(
                  "return resume($L)", Code.list("program", Code.namesOf(values), "depth + 1"))
              .build();
      code.add(Code.when(CodeBlock.of("program.engine.trail.moves != moves"), mend));
    }
  }

  /** Leaves the loops whose constraints the firing or its body has removed. */
  private boolean goOn(CodeBlock.Builder code, LoopCode loops) {
    boolean mayRemove = unit.plan().outlivesChanges(plan);
    if (mayRemove) {
      code.add(expressions.ifDead(plan.self(), done()));
    }
    if (plan.rule().walks()) {
      code.add(ifGivenIsDead());
    }
    List<MatchStep.Scan> scans = plan.loops();
    // The innermost loop takes its next turn anyway, unless a walk is inside it.
    int left = plan.rule().walks() ? scans.size() : Math.max(0, scans.size() - 1);
    for (MatchStep.Scan scan : scans.subList(0, left)) {
      Exit turn = loops.turn(scan);
      if (scan.head().removed()) {
        code.add(turn.take());
        return false;
      } else if (mayRemove) {
        code.add(expressions.ifDead(scan.node(), turn.take()));
      }
    }
    return true;
  }

  private static CodeBlock done() {
    return Code.statement("return $L", Code.signal("DONE"));
  }
}
