package org.chr4j.solvers.api;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/**
 * Describes types as lines that each state one thing that a program can rely on, so that a
 * compatible change only adds lines. Inherited members count as a type's own, and so may move.
 */
record Signatures(Elements elements, Types types) {
  private static final Pattern INTERNAL_PACKAGE =
      Pattern.compile(
          "org\\.chr4j\\.runtime\\.(builtin|store|engine|integer|view|prolog|image)\\b");
  private static final Pattern INTERNAL_COMMENT =
      Pattern.compile("(?i)for\\s+generated\\s+code|not\\s+for\\s+users");

  /** Returns the lines of some types and those nested in them, by the name of their type. */
  SortedMap<String, SortedSet<String>> of(List<TypeElement> outermost) {
    SortedMap<String, SortedSet<String>> lines = new TreeMap<>();
    for (TypeElement type : outermost) {
      if (isForUsers(type)) {
        lines.put(type.getQualifiedName().toString(), lines(type));
        lines.putAll(of(ElementFilter.typesIn(type.getEnclosedElements())));
      }
    }
    return lines;
  }

  private SortedSet<String> lines(TypeElement type) {
    List<String> lines = new ArrayList<>(List.of(header(type)));
    supertypes(type.asType()).forEach(supertype -> lines.add("is a " + supertype));
    if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      lines.addAll(metaAnnotations(type));
    }
    if (canBeExtended(type)) {
      lines.add("requires " + required(type));
    }
    for (Element member : elements.getAllMembers(type)) {
      if (!(member instanceof TypeElement)
          && member.getKind() != ElementKind.RECORD_COMPONENT
          && isOurs(member)
          && isForUsers(member)
          && (member.getModifiers().contains(Modifier.PUBLIC) || canBeExtended(type))) {
        lines.add(member(type, member));
      }
    }
    SortedSet<String> shown = new TreeSet<>();
    lines.stream()
        .filter(line -> !INTERNAL_PACKAGE.matcher(line).find())
        .forEach(line -> shown.add(shorten(line)));
    return shown;
  }

  /** JDKs differ in whether and where they print a type's annotations. */
  private static String shorten(String line) {
    return line.replaceAll(" ?@org\\.jspecify\\.annotations\\.\\w+ (?=\\[|\\.\\.\\.)", "")
        .replaceAll("@org\\.jspecify\\.annotations\\.\\w+ ", "")
        .replaceAll("java\\.lang\\.(?=[A-Z])", "");
  }

  private static String header(TypeElement type) {
    String modifiers =
        type.getKind() == ElementKind.ENUM
            ? ""
            : modifiers(type, Modifier.STATIC, Modifier.ABSTRACT, Modifier.SEALED, Modifier.FINAL);
    String components =
        type.getRecordComponents().stream()
            .map(component -> " " + component.getSimpleName())
            .collect(joining(","));
    return ("declared "
                + modifiers
                + type.getKind()
                + " "
                + typeParameters(type.getTypeParameters()))
            .strip()
        + components;
  }

  private Stream<TypeMirror> supertypes(TypeMirror type) {
    return types.directSupertypes(type).stream()
        .flatMap(direct -> Stream.concat(Stream.of(direct), supertypes(direct)))
        .filter(supertype -> isForUsers(types.asElement(supertype)))
        .filter(supertype -> !supertype.toString().matches("java\\.lang\\.(Object|constant\\..*)"));
  }

  private static List<String> metaAnnotations(TypeElement type) {
    List<String> lines = new ArrayList<>();
    for (var annotation : type.getAnnotationMirrors()) {
      // JDKs differ in how they print an annotation, but not an enum constant's name or a class.
      for (var value : annotation.getElementValues().values()) {
        List<?> parts = value.getValue() instanceof List<?> list ? list : List.of(value);
        parts.forEach(
            part ->
                lines.add(
                    "@"
                        + annotation.getAnnotationType().asElement().getSimpleName()
                        + " "
                        + plain(part)));
      }
    }
    return lines;
  }

  /** One more abstract method, or annotation member without a default, would break a program. */
  private List<String> required(TypeElement type) {
    return ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
        .filter(method -> isOurs(method) && method.getModifiers().contains(Modifier.ABSTRACT))
        .filter(method -> method.getDefaultValue() == null)
        .map(method -> method.getSimpleName() + "/" + method.getParameters().size())
        .sorted()
        .toList();
  }

  private boolean canBeExtended(TypeElement type) {
    Set<Modifier> modifiers = type.getModifiers();
    return !modifiers.contains(Modifier.SEALED)
        && !modifiers.contains(Modifier.FINAL)
        && (type.getKind().isInterface()
            || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .anyMatch(
                    constructor ->
                        isForUsers(constructor)
                            && !INTERNAL_PACKAGE.matcher(constructor.toString()).find()));
  }

  private String member(TypeElement owner, Element member) {
    TypeMirror type = types.asMemberOf((DeclaredType) owner.asType(), member);
    String modifiers =
        canBeExtended(owner) || member instanceof VariableElement
            ? modifiers(member, Modifier.PROTECTED, Modifier.STATIC, Modifier.FINAL)
            : modifiers(member, Modifier.STATIC);
    if (member instanceof VariableElement field) {
      Object constant = field.getConstantValue();
      return modifiers + type + " " + field + (constant == null ? "" : " = " + constant);
    }
    ExecutableElement method = (ExecutableElement) member;
    ExecutableType signature = (ExecutableType) type;
    String parameters = list(signature.getParameterTypes()).replace("...", "[]");
    return modifiers
        + typeParameters(method.getTypeParameters())
        + (method.getKind() == ElementKind.CONSTRUCTOR
            ? "new"
            : signature.getReturnType() + " " + method.getSimpleName())
        + "("
        + (method.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (signature.getThrownTypes().isEmpty()
            ? ""
            : " throws " + list(signature.getThrownTypes()))
        + (method.getDefaultValue() == null ? "" : " default " + plain(method.getDefaultValue()));
  }

  private static String plain(Object annotationValue) {
    Object value = ((AnnotationValue) annotationValue).getValue();
    return value instanceof List<?> parts
        ? parts.stream().map(Signatures::plain).toList().toString()
        : "'" + value + "'";
  }

  private static String modifiers(Element element, Modifier... relevant) {
    return Stream.of(relevant)
        .filter(element.getModifiers()::contains)
        .map(modifier -> modifier + " ")
        .collect(joining());
  }

  private static String typeParameters(List<? extends TypeParameterElement> parameters) {
    return parameters.isEmpty()
        ? ""
        : parameters.stream()
            .map(parameter -> parameter + " extends " + list(parameter.getBounds()))
            .collect(joining(", ", "<", "> "));
  }

  private static String list(List<? extends TypeMirror> types) {
    return types.stream().map(Object::toString).collect(joining(", "));
  }

  /** The JDK's members differ between its releases, and those of Object are there in any case. */
  private boolean isOurs(Element member) {
    return elements.getPackageOf(member).getQualifiedName().toString().startsWith("org.chr4j")
        && !(member instanceof ExecutableElement method
            && Set.of("toString()", "hashCode()", "equals(java.lang.Object)")
                .contains(method.toString().replaceAll("@\\S+ ", "")));
  }

  /** The definition is under "What stays compatible" in docs/reference/handlers.md. */
  private boolean isForUsers(Element element) {
    String comment = elements.getDocComment(element);
    return (element.getModifiers().contains(Modifier.PUBLIC)
            || element.getModifiers().contains(Modifier.PROTECTED))
        && !INTERNAL_PACKAGE.matcher(elements.getPackageOf(element).toString()).find()
        && (comment == null || !INTERNAL_COMMENT.matcher(comment).find());
  }
}
