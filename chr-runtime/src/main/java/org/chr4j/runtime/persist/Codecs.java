package org.chr4j.runtime.persist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.chr4j.runtime.image.Catalogue;
import org.chr4j.runtime.image.Misfit;
import org.jspecify.annotations.Nullable;

/** The codecs of one stream: the caller's, then those for the program's types, then the JDK's. */
final class Codecs {
  private final List<Codec<?>> all;
  private final Map<Class<?>, Codec<?>> byClass = new HashMap<>();

  Codecs(List<? extends Codec<?>> own, Catalogue catalogue) {
    all = new ArrayList<>(own);
    catalogue.types.forEach(
        type -> all.add(new Codec<>(type.name(), type.type(), type.split(), type.join())));
    all.addAll(StandardCodecs.ALL);
  }

  @Nullable Codec<?> forValue(Object value) {
    Codec<?> known = byClass.get(value.getClass());
    return known != null
        ? known
        : byClass.computeIfAbsent(
            value.getClass(), type -> first(codec -> codec.type.isAssignableFrom(type)));
  }

  /** Returns whether a stream's name for a codec would be read as that codec. */
  boolean ownsItsName(Codec<?> codec) {
    return named(codec.name).type == codec.type;
  }

  Codec<?> named(String name) {
    Codec<?> found = first(codec -> codec.name.equals(name));
    if (found != null) {
      return found;
    }
    String stem = name.substring(0, name.indexOf('(') + 1);
    Codec<?> changed = stem.isEmpty() ? null : first(codec -> codec.name.startsWith(stem));
    throw new Misfit(
        "the stream has a value of the type "
            + name
            + (changed == null
                ? ", which these rules do not mention"
                : ", which is now " + changed.name)
            + "; give a Codec of that name in the RestoreOptions");
  }

  private @Nullable Codec<?> first(Predicate<Codec<?>> test) {
    return all.stream().filter(test).findFirst().orElse(null);
  }
}
