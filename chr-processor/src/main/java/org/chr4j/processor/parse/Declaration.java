package org.chr4j.processor.parse;

import java.util.List;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.host.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * A declared constraint.
 *
 * @param record the user's record that declares it, if one does
 */
public record Declaration(
    String name, List<Parameter> parameters, JavaType.@Nullable Declared record, Place place) {
  /** An argument; its name is null if the declaration gives none. */
  public record Parameter(TypeText type, @Nullable String name, boolean nullable) {}

  /** A type as a declaration has it. */
  public sealed interface TypeText {}

  /** A type that needs no looking up. */
  public record Known(JavaType type) implements TypeText {}

  /** A name, perhaps with type arguments and array brackets. A wildcard's argument is its bound. */
  public record Written(String name, List<Written> arguments, int dimensions, Place place)
      implements TypeText {}

  /** Declares a constraint whose arguments have the given types and no names. */
  public static Declaration of(String name, List<? extends JavaType> types, Place place) {
    return new Declaration(
        name,
        types.stream().map(type -> new Parameter(new Known(type), null, false)).toList(),
        null,
        place);
  }

  /** Returns {@code name/arity}. */
  public String indicator() {
    return name + "/" + parameters.size();
  }
}
