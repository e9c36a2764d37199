package org.chr4j.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import java.util.List;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Plan;
import org.chr4j.runtime.engine.Engine;
import org.jspecify.annotations.Nullable;

/**
 * What differs between the modes in a matcher. In all its code {@code program}, {@code RULE} and
 * {@code depth} are in scope, and in a body also what {@link #carried} names.
 */
public interface ModeCode {
  /** A head as a firing sees it. */
  record Matched(Head head, String node, String origin) {}

  Class<? extends Engine> engine();

  /** Returns the hidden argument of every constraint, called {@code fact}, or none. */
  List<ParameterSpec> origin();

  /** Returns the values that a firing hands to its body. */
  List<ParameterSpec> carried();

  /** Returns the statements that record a firing and declare what it carries. */
  CodeBlock commit(Plan plan, List<Matched> heads, ExprCode expressions);

  /**
   * Returns the statements that follow a body which has run to its end with the active head kept.
   */
  default CodeBlock finish(Plan plan, String self) {
    return Code.NOTHING;
  }

  /** Returns where the bindings that a firing relied on are noted, or null if nobody asks. */
  @Nullable CodeBlock evidence();

  /** Returns a test that the rule has not fired on the heads; it may record that it now does. */
  CodeBlock isNew(Plan plan, MatchStep.Remember history, List<Matched> heads, ExprCode expressions);

  /** Returns whether a restored state can have a say in whether a rule fires. */
  default boolean asksPast(Rule rule) {
    return false;
  }

  /** Returns the statements that come before telling a constraint. */
  default CodeBlock beforeTell(Symbol symbol) {
    return Code.NOTHING;
  }

  /** Returns a call that tells a constraint, and is false if the stack is unwinding. */
  CodeBlock tell(Symbol symbol, List<CodeBlock> arguments);

  /** Returns a call that tells an equation, and is false if the stack is unwinding. */
  CodeBlock unify(CodeBlock left, CodeBlock right, boolean positive);

  /** Returns a call that fails the body. */
  CodeBlock fail();
}
