package org.chr4j.processor.random.values;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sealed type that random rules take apart and build. */
public sealed interface Shape {
  record Dot(int size) implements Shape {}

  record Tag(String name, BigDecimal price) implements Shape {}

  record Pair(Shape left, Shape right) implements Shape {}

  record Box(@Nullable Shape content, List<Long> sizes) implements Shape {}
}
