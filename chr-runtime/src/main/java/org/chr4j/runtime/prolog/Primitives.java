package org.chr4j.runtime.prolog;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All the primitives, by name and arity. */
public final class Primitives {
  private static final Map<String, Primitive> ALL = new HashMap<>();

  static {
    add(ControlPrimitive.values());
    add(StatePrimitive.values());
    add(TermPrimitive.values());
    add(ListPrimitive.values());
    add(TextPrimitive.values());
    add(OutputPrimitive.values());
    add(SystemPrimitive.values());
  }

  private Primitives() {}

  /** Returns the primitive with this {@code name/arity}, if there is one. */
  public static @Nullable Primitive find(String indicator) {
    return ALL.get(indicator);
  }

  /** Returns the {@code name/arity} of each. */
  public static Set<String> indicators() {
    return Collections.unmodifiableSet(ALL.keySet());
  }

  private static void add(Primitive[] primitives) {
    for (Primitive primitive : primitives) {
      ALL.put(primitive.signature().name() + "/" + primitive.signature().arity(), primitive);
    }
  }
}
