package org.chr4j.processor.read;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.chr4j.processor.host.JavaType;
import org.jspecify.annotations.Nullable;

/** Converts between the compiler's types and ours. */
record TypeMirrors(Elements elements, Types types) {
  /** Stands for a type that does not exist, or not yet. */
  static final JavaType.Declared UNRESOLVED =
      new JavaType.Declared("", List.of("<unresolved>"), List.of());

  private static final int DEEPEST = 16;

  JavaType.Declared describe(TypeElement type) {
    Deque<String> names = new ArrayDeque<>();
    for (Element outer = type; outer instanceof TypeElement; outer = outer.getEnclosingElement()) {
      names.push(outer.getSimpleName().toString());
    }
    return new JavaType.Declared(
        elements.getPackageOf(type).getQualifiedName().toString(), List.copyOf(names), List.of());
  }

  JavaType describe(TypeMirror type) {
    return describe(type, 0);
  }

  private JavaType describe(TypeMirror type, int depth) {
    if (type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID) {
      return JavaType.Primitive.valueOf(type.getKind().name());
    }
    return switch (type.getKind()) {
      case DECLARED -> {
        DeclaredType declared = (DeclaredType) type;
        JavaType.Declared raw = describe((TypeElement) declared.asElement());
        List<JavaType> arguments =
            declared.getTypeArguments().stream()
                .map(argument -> argument(argument, depth + 1))
                .toList();
        // An inner class of a generic class is written raw, for want of its outer's arguments.
        boolean inner =
            declared.getEnclosingType() instanceof DeclaredType outer
                && !outer.getTypeArguments().isEmpty();
        yield inner ? raw : new JavaType.Declared(raw.packageName(), raw.names(), arguments);
      }
      case ARRAY -> new JavaType.Array(describe(((ArrayType) type).getComponentType(), depth));
      case TYPEVAR -> describe(((TypeVariable) type).getUpperBound(), depth + 1);
      case INTERSECTION -> describe(types.erasure(type), depth);
      default -> UNRESOLVED;
    };
  }

  private JavaType argument(TypeMirror type, int depth) {
    if (type.getKind() == TypeKind.TYPEVAR || depth > DEEPEST) {
      JavaType bound =
          depth > DEEPEST || !(type instanceof TypeVariable variable)
              ? JavaType.OBJECT
              : describe(types.erasure(variable.getUpperBound()));
      boolean simple =
          bound instanceof JavaType.Declared declared && typeParameterCount(declared) == 0;
      return new JavaType.Wildcard(simple ? bound : JavaType.OBJECT, true);
    }
    if (type.getKind() != TypeKind.WILDCARD) {
      return describe(type, depth);
    }
    WildcardType wildcard = (WildcardType) type;
    if (wildcard.getSuperBound() != null) {
      boolean known = wildcard.getSuperBound().getKind() != TypeKind.TYPEVAR;
      return new JavaType.Wildcard(
          known ? describe(wildcard.getSuperBound(), depth) : JavaType.OBJECT, !known);
    }
    return new JavaType.Wildcard(
        wildcard.getExtendsBound() == null
            ? JavaType.OBJECT
            : describe(wildcard.getExtendsBound(), depth),
        true);
  }

  int typeParameterCount(JavaType.Declared type) {
    TypeElement element = element(type);
    return element == null ? 0 : element.getTypeParameters().size();
  }

  @Nullable TypeElement element(JavaType.Declared type) {
    return type.equals(UNRESOLVED) ? null : elements.getTypeElement(type.qualifiedName());
  }

  /** Returns the compiler's type, or null if some part is unresolved. */
  @Nullable TypeMirror mirror(JavaType type) {
    if (type instanceof JavaType.Primitive primitive) {
      return primitive == JavaType.Primitive.VOID
          ? null
          : types.getPrimitiveType(TypeKind.valueOf(primitive.name()));
    } else if (type instanceof JavaType.Array array) {
      TypeMirror component = mirror(array.component());
      return component == null ? null : types.getArrayType(component);
    } else if (type instanceof JavaType.Wildcard wildcard) {
      TypeMirror bound =
          wildcard.upper() && wildcard.bound().equals(JavaType.OBJECT)
              ? null
              : mirror(wildcard.bound());
      return wildcard.upper()
          ? types.getWildcardType(bound, null)
          : types.getWildcardType(null, bound);
    }
    JavaType.Declared declared = (JavaType.Declared) type;
    TypeElement element = element(declared);
    TypeMirror[] arguments =
        declared.arguments().stream().map(this::mirror).toArray(TypeMirror[]::new);
    if (element == null || Arrays.asList(arguments).contains(null)) {
      return null;
    }
    boolean inGenericClass =
        element.getEnclosingElement() instanceof TypeElement outer
            && !outer.getTypeParameters().isEmpty()
            && !element.getModifiers().contains(Modifier.STATIC);
    return arguments.length == 0 || inGenericClass
        ? types.erasure(element.asType())
        : types.getDeclaredType(element, arguments);
  }
}
