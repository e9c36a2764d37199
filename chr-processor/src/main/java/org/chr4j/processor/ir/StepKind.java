package org.chr4j.processor.ir;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The kinds of {@link Step}, for switches that javac checks to be exhaustive. */
public enum StepKind {
  TEST(Step.Test.class),
  LET(Step.Let.class),
  EACH(Step.Each.class),
  ANY(Step.Any.class),
  NONE(Step.None.class),
  IF(Step.If.class),
  CHOICE(Step.Choice.class),
  CUT(Step.Cut.class),
  TELL(Step.Tell.class),
  RUN(Step.Run.class),
  UNIFY(Step.Unify.class),
  EFFECT(Step.Effect.class),
  RETURN(Step.Return.class),
  SCAN(MatchStep.Scan.class),
  LEAVE(MatchStep.Leave.class),
  RACE(MatchStep.Race.class),
  REMEMBER(MatchStep.Remember.class),
  EVICT(MatchStep.Evict.class),
  ABSORB(MatchStep.Absorb.class),
  UPDATE(BodyStep.Update.class),
  AGAIN(BodyStep.Again.class),
  JUMP(BodyStep.Jump.class),
  CALL(BodyStep.Call.class),
  FORK(BodyStep.Fork.class);

  private static final Map<Class<?>, StepKind> BY_CLASS = new HashMap<>();

  static {
    for (StepKind kind : values()) {
      BY_CLASS.put(kind.type, kind);
    }
  }

  private final Class<? extends Step> type;

  StepKind(Class<? extends Step> type) {
    this.type = type;
  }

  static StepKind of(Step step) {
    return Objects.requireNonNull(BY_CLASS.get(step.getClass()));
  }
}
