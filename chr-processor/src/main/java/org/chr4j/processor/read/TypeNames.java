package org.chr4j.processor.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.chr4j.processor.host.JavaType;
import org.jspecify.annotations.Nullable;

/** The classes that an annotated class can name, for want of its source file's imports. */
final class TypeNames {
  private static final List<String> COMMON =
      List.of("Term", "String", "Object", "Math", "Long", "Integer", "Double", "Boolean");
  private static final List<String> LAST_RESORT = List.of("java.math", "java.time", "java.util");

  private final TypeMirrors mirrors;
  private final TypeElement self;
  private final List<JavaType.Declared> imports;
  private final Set<JavaType.Declared> mentioned = new LinkedHashSet<>();

  TypeNames(TypeMirrors mirrors, TypeElement self, List<JavaType.Declared> imports) {
    this.mirrors = mirrors;
    this.self = self;
    this.imports = imports;
  }

  JavaType.@Nullable Declared find(String name) {
    if (!SourceVersion.isName(name)) {
      return null;
    }
    List<String> candidates = new ArrayList<>();
    for (Element outer = self;
        outer instanceof TypeElement type;
        outer = outer.getEnclosingElement()) {
      candidates.add(type.getQualifiedName() + "." + name);
    }
    if (name.equals("Term")) {
      candidates.add(JavaType.TERM.qualifiedName());
    }
    String packageName = mirrors.describe(self).packageName();
    candidates.add(packageName.isEmpty() ? name : packageName + "." + name);
    candidates.add("java.lang." + name);
    if (name.contains(".")) {
      candidates.add(name);
    }
    String first = name.replaceFirst("\\..*", "");
    List<JavaType.Declared> known = named(first, imports.stream());
    known = known.isEmpty() ? named(first, mentioned.stream()) : known;
    // A name that two classes share finds neither, and must be qualified.
    if (known.size() == 1) {
      candidates.add(known.get(0).qualifiedName() + name.substring(first.length()));
    } else if (known.isEmpty() && Character.isUpperCase(name.charAt(0))) {
      LAST_RESORT.forEach(library -> candidates.add(library + "." + name));
    }
    return candidates.stream()
        .map(mirrors.elements()::getTypeElement)
        .filter(Objects::nonNull)
        .findFirst()
        .map(mirrors::describe)
        .orElse(null);
  }

  void mention(JavaType type) {
    if (type instanceof JavaType.Array array) {
      mention(array.component());
    } else if (type instanceof JavaType.Wildcard wildcard) {
      mention(wildcard.bound());
    } else if (type instanceof JavaType.Declared declared && !type.isTerm()) {
      declared.arguments().forEach(this::mention);
      TypeElement element = mirrors.element(declared);
      if (element != null && mentioned.add(declared.erased())) {
        element.getRecordComponents().forEach(part -> mention(mirrors.describe(part.asType())));
        element.getPermittedSubclasses().forEach(subclass -> mention(mirrors.describe(subclass)));
      }
    }
  }

  List<String> simpleNames() {
    List<String> names = new ArrayList<>(COMMON);
    for (Element container : List.of(self, mirrors.elements().getPackageOf(self))) {
      ElementFilter.typesIn(container.getEnclosedElements())
          .forEach(type -> names.add(type.getSimpleName().toString()));
    }
    Stream.concat(imports.stream(), mentioned.stream())
        .forEach(type -> names.add(type.simpleName()));
    return names;
  }

  private static List<JavaType.Declared> named(String name, Stream<JavaType.Declared> types) {
    return types.filter(type -> type.simpleName().equals(name)).distinct().toList();
  }
}
