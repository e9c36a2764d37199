package org.chr4j.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import java.util.List;
import java.util.stream.Collectors;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Plan;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.search.PlainEngine;
import org.chr4j.runtime.store.History;
import org.jspecify.annotations.Nullable;

/** Plain mode: a firing records nothing, and a body calls the matchers of its goals. */
public record PlainCode(Names names, boolean traced) implements ModeCode {
  @Override
  public Class<? extends Engine> engine() {
    return PlainEngine.class;
  }

  @Override
  public List<ParameterSpec> origin() {
    return List.of();
  }

  @Override
  public List<ParameterSpec> carried() {
    return List.of();
  }

  @Override
  public CodeBlock commit(Plan plan, List<Matched> heads, ExprCode expressions) {
    return Code.NOTHING;
  }

  @Override
  public boolean asksPast(Rule rule) {
    return rule.propagates() || rule.reads();
  }

  @Override
  public @Nullable CodeBlock evidence() {
    return null;
  }

  @Override
  public CodeBlock isNew(
      Plan plan, MatchStep.Remember history, List<Matched> heads, ExprCode expressions) {
    String self = expressions.name(plan.self());
    List<String> positions = expressions.names(history.positions());
    List<String> nodes = heads.stream().map(Matched::node).toList();
    if (history.use() == MatchStep.Remember.Use.ABSORBED) {
      String youngest =
          nodes.stream()
              .filter(node -> !node.equals(self))
              .map(node -> node + ".id < " + self + ".id")
              .collect(Collectors.joining(" && "));
      return CodeBlock.of("(($L) || program.engine.trail.hasWokenSince($L))", youngest, self);
    }
    if (history.use() == MatchStep.Remember.Use.PEEK) {
      return CodeBlock.of("(!$T.contains(RULE.index(), $L))", History.class, Code.list(nodes));
    }
    if (history.use() == MatchStep.Remember.Use.RECORD) {
      return CodeBlock.of(
          "$T.addIfNew(RULE.index(), $L)", History.class, Code.list(array(positions), nodes));
    }
    return CodeBlock.of(
        "$T.isFirstFiring(RULE.index(), $L)",
        History.class,
        Code.list(nodes.size() == 1 ? List.of() : "/* active= */ " + self, nodes));
  }

  @Override
  public CodeBlock beforeTell(Symbol symbol) {
    return traced && symbol.variant() != Symbol.Variant.GONE && !symbol.isPredicate()
        ? Code.statement("program.recorder.told(step, null)")
        : Code.NOTHING;
  }

  @Override
  public CodeBlock tell(Symbol symbol, List<CodeBlock> arguments) {
    return symbol.isPredicate()
        ? CodeBlock.of("$T.call($L)", names.call(symbol), Code.list("program", arguments, "depth"))
        : CodeBlock.of("$L.activate($L)", names.storeOf(symbol), Code.list(arguments, "depth"));
  }

  @Override
  public CodeBlock unify(CodeBlock left, CodeBlock right, boolean positive) {
    return CodeBlock.of("program.engine.unify($L, $L, RULE, depth)", left, right);
  }

  @Override
  public CodeBlock fail() {
    return CodeBlock.of("program.engine.fail(RULE)");
  }

  /** Returns the argument by which the history gets the positions of a walk, if there are any. */
  public static List<String> array(List<String> positions) {
    return positions.isEmpty()
        ? List.of()
        : List.of("new int[] {" + String.join(", ", positions) + "}");
  }
}
