package org.chr4j.processor.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.host.JavaMember;
import org.chr4j.processor.host.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * Infers the type arguments of a generic method from its arguments alone. What they leave open is
 * erased, so a call never depends on javac inferring the same.
 */
final class Inference {
  private final TypeMirrors mirrors;
  private final Host host;
  private final ExecutableType signature;
  private final Map<Element, JavaType> bindings = new HashMap<>();

  Inference(TypeMirrors mirrors, Host host, ExecutableType signature) {
    this.mirrors = mirrors;
    this.host = host;
    this.signature = signature;
  }

  /** Returns the method for arguments of the given types, or null if they break a bound. */
  @Nullable JavaMember instantiate(JavaMember erased, List<JavaType> arguments) {
    List<? extends TypeMirror> parameters = signature.getParameterTypes();
    for (int i = 0; i < arguments.size(); i++) {
      TypeMirror parameter = parameters.get(Math.min(i, parameters.size() - 1));
      boolean spread =
          parameter.getKind() == TypeKind.ARRAY && !(arguments.get(i) instanceof JavaType.Array);
      bind(spread ? ((ArrayType) parameter).getComponentType() : parameter, arguments.get(i));
    }
    if (!signature.getTypeVariables().stream().allMatch(this::keepsBounds)) {
      return null;
    }
    List<JavaType> types = new ArrayList<>();
    for (TypeMirror parameter : parameters) {
      JavaType known = parameter.getKind() == TypeKind.TYPEVAR ? substitute(parameter) : null;
      types.add(known == null ? erased.parameters().get(types.size()) : known);
    }
    return erased.with(
        types, Objects.requireNonNullElse(substitute(signature.getReturnType()), erased.type()));
  }

  private void bind(TypeMirror parameter, JavaType argument) {
    JavaType type =
        argument instanceof JavaType.Wildcard wildcard
            ? (wildcard.upper() ? wildcard.bound() : JavaType.OBJECT)
            : argument;
    if (type.isTerm()) {
      return;
    }
    switch (parameter.getKind()) {
      case TYPEVAR ->
          bindings.merge(
              ((TypeVariable) parameter).asElement(),
              type instanceof JavaType.Primitive primitive ? primitive.boxed() : type,
              (a, b) ->
                  host.isAssignable(a, b) ? b : host.isAssignable(b, a) ? a : JavaType.OBJECT);
      case WILDCARD ->
          Optional.ofNullable(((WildcardType) parameter).getExtendsBound())
              .ifPresent(bound -> bind(bound, type));
      case ARRAY -> {
        if (type instanceof JavaType.Array array) {
          bind(((ArrayType) parameter).getComponentType(), array.component());
        }
      }
      case DECLARED -> {
        List<? extends TypeMirror> expected = ((DeclaredType) parameter).getTypeArguments();
        List<JavaType> actual = typeArgumentsAs((DeclaredType) parameter, mirrors.mirror(type));
        for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
          bind(expected.get(i), actual.get(i));
        }
      }
      default -> {}
    }
  }

  private List<JavaType> typeArgumentsAs(DeclaredType supertype, @Nullable TypeMirror type) {
    if (type == null || type.getKind() != TypeKind.DECLARED) {
      return List.of();
    }
    if (((DeclaredType) type).asElement().equals(supertype.asElement())) {
      return ((JavaType.Declared) mirrors.describe(type)).arguments();
    }
    return mirrors.types().directSupertypes(type).stream()
        .map(parent -> typeArgumentsAs(supertype, parent))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private boolean keepsBounds(TypeVariable variable) {
    TypeMirror upper = variable.getUpperBound();
    List<? extends TypeMirror> bounds =
        upper.getKind() == TypeKind.INTERSECTION
            ? ((javax.lang.model.type.IntersectionType) upper).getBounds()
            : List.of(upper);
    JavaType binding = bindings.get(variable.asElement());
    if (binding == null) {
      // An erasure keeps only the first bound.
      return bounds.stream()
              .filter(bound -> !mirrors.describe(bound).equals(JavaType.OBJECT))
              .count()
          <= 1;
    }
    return bounds.stream()
        .allMatch(
            bound ->
                host.isAssignable(
                    binding,
                    Objects.requireNonNullElse(
                        substitute(bound), mirrors.describe(mirrors.types().erasure(bound)))));
  }

  /** Returns null if the type has a variable that is still open. */
  private @Nullable JavaType substitute(TypeMirror type) {
    switch (type.getKind()) {
      case TYPEVAR:
        return bindings.get(((TypeVariable) type).asElement());
      case ARRAY:
        JavaType component = substitute(((ArrayType) type).getComponentType());
        return component == null ? null : new JavaType.Array(component);
      case WILDCARD:
        TypeMirror lower = ((WildcardType) type).getSuperBound();
        TypeMirror written = lower == null ? ((WildcardType) type).getExtendsBound() : lower;
        JavaType bound = written == null ? JavaType.OBJECT : substitute(written);
        return bound == null ? null : new JavaType.Wildcard(bound, lower == null);
      case DECLARED:
        JavaType.Declared raw = mirrors.describe((TypeElement) ((DeclaredType) type).asElement());
        List<JavaType> arguments = new ArrayList<>();
        for (TypeMirror argument : ((DeclaredType) type).getTypeArguments()) {
          JavaType known = substitute(argument);
          if (known == null) {
            return null;
          }
          arguments.add(known);
        }
        return new JavaType.Declared(raw.packageName(), raw.names(), List.copyOf(arguments));
      default:
        return mirrors.describe(type);
    }
  }
}
