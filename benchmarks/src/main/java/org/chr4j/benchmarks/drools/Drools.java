package org.chr4j.benchmarks.drools;

import java.util.List;
import org.chr4j.benchmarks.harness.Resources;
import org.drools.model.codegen.ExecutableModelProject;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.io.ResourceType;
import org.kie.api.runtime.KieSession;
import org.kie.internal.utils.KieHelper;

/** A rule file compiled to Drools' executable model, with one session open at a time. */
public final class Drools {
  /** The peer's name in tables. */
  public static final String NAME = "Drools";

  private final KieBase rules;
  private @Nullable KieSession session;

  /** Compiles a resource that lies beside a class. */
  public Drools(Class<?> neighbour, String file) {
    rules =
        new KieHelper()
            .addContent(Resources.text(neighbour, file), ResourceType.DRL)
            .build(ExecutableModelProject.class);
  }

  /** Opens a session, disposing of the one before so that rounds leave nothing behind. */
  public KieSession nextSession() {
    if (session != null) {
      session.dispose();
    }
    session = rules.newKieSession();
    return session;
  }

  /** Returns a session's facts of one class. */
  public static <T> List<T> facts(KieSession session, Class<T> type) {
    return session.getObjects(type::isInstance).stream().map(type::cast).toList();
  }
}
