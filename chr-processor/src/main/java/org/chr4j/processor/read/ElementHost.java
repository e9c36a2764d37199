package org.chr4j.processor.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.host.JavaMember;
import org.chr4j.processor.host.JavaType;
import org.jspecify.annotations.Nullable;

/** Answers the checker's questions about Java from the compiler's model. */
final class ElementHost implements Host {

  private final ProcessingEnvironment environment;
  private final TypeMirrors mirrors;
  private final TypeNames names;
  private final Elements elements;
  private final Types types;
  private final TypeElement self;
  private final String generatedPackage;
  private final Map<JavaType, List<JavaMember>> methods = new HashMap<>();

  private final IdentityHashMap<JavaMember, ExecutableType> signatures = new IdentityHashMap<>();

  ElementHost(
      ProcessingEnvironment environment,
      TypeMirrors mirrors,
      TypeElement self,
      List<JavaType.Declared> imports,
      String generatedPackage) {
    this.environment = environment;
    this.mirrors = mirrors;
    this.names = new TypeNames(mirrors, self, imports);
    this.elements = mirrors.elements();
    this.types = mirrors.types();
    this.self = self;
    this.generatedPackage = generatedPackage;
  }

  @Override
  public JavaType.Declared self() {
    return mirrors.describe(self);
  }

  @Override
  public JavaType.@Nullable Declared findType(String name) {
    return names.find(name);
  }

  @Override
  public void mention(JavaType type) {
    names.mention(type);
  }

  @Override
  public List<String> typeNames() {
    return names.simpleNames();
  }

  @Override
  public int typeParameterCount(JavaType.Declared type) {
    return mirrors.typeParameterCount(type);
  }

  @Override
  public boolean isWithinBounds(JavaType.Declared type) {
    TypeElement element = Objects.requireNonNull(mirrors.element(type));
    for (int i = 0; i < type.arguments().size(); i++) {
      JavaType written = type.arguments().get(i);
      JavaType argument =
          written instanceof JavaType.Wildcard wildcard && !wildcard.bound().equals(JavaType.OBJECT)
              ? wildcard.bound()
              : written;
      for (TypeMirror bound : element.getTypeParameters().get(i).getBounds()) {
        if (!(argument instanceof JavaType.Wildcard)
            && !isAssignable(argument, mirrors.describe(types.erasure(bound)))) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public @Nullable JavaType hiddenPart(JavaType type) {
    if (type instanceof JavaType.Array array) {
      return hiddenPart(array.component());
    } else if (type instanceof JavaType.Wildcard wildcard) {
      return hiddenPart(wildcard.bound());
    } else if (type instanceof JavaType.Declared declared) {
      TypeElement element = mirrors.element(declared);
      boolean beside = declared.packageName().equals(generatedPackage);
      if (element == null
          || !isExported(element)
          || (declared.packageName().isEmpty() && !beside)) {
        return type;
      }
      for (Element outer = element;
          outer instanceof TypeElement part;
          outer = outer.getEnclosingElement()) {
        if (beside
            ? part.getModifiers().contains(Modifier.PRIVATE)
            : !part.getModifiers().contains(Modifier.PUBLIC)) {
          return mirrors.describe(part);
        }
      }
      return declared.arguments().stream()
          .map(this::hiddenPart)
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    return null;
  }

  @Override
  public boolean isAssignable(JavaType from, JavaType to) {
    if (from instanceof JavaType.Wildcard || to instanceof JavaType.Wildcard) {
      return false;
    }
    TypeMirror source = mirrors.mirror(from);
    TypeMirror target = mirrors.mirror(to);
    return source != null && target != null && types.isAssignable(source, target);
  }

  @Override
  public List<JavaMember> methods(JavaType.Declared owner) {
    return methods.computeIfAbsent(owner, key -> findMethods(owner));
  }

  @Override
  public List<JavaMember> constructors(JavaType.Declared owner) {
    TypeElement element = mirrors.element(owner);
    if (element == null || !isInstantiable(element)) {
      return List.of();
    }
    return ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
        .map(constructor -> Objects.requireNonNull(method(owner, constructor)))
        .map(
            found ->
                new JavaMember(
                    owner.simpleName(),
                    found.parameters(),
                    owner,
                    true,
                    found.isPublic(),
                    found.isVarArgs(),
                    false,
                    false,
                    found.checkedException()))
        .toList();
  }

  @Override
  public @Nullable List<Component> components(JavaType type) {
    return type instanceof JavaType.Declared declared
        ? Records.components(
            mirrors, declared, record -> Javac.isFromClassFile(environment, record))
        : null;
  }

  @Override
  public boolean mayOverlap(JavaType a, JavaType b) {
    TypeElement x = a instanceof JavaType.Declared declared ? mirrors.element(declared) : null;
    TypeElement y = b instanceof JavaType.Declared declared ? mirrors.element(declared) : null;
    return isAssignable(a.erased(), b.erased())
        || isAssignable(b.erased(), a.erased())
        || (x != null
            && y != null
            && (x.getKind().isInterface() || y.getKind().isInterface())
            && Stream.of(x, y).noneMatch(type -> type.getModifiers().contains(Modifier.FINAL)));
  }

  /** Of inherited methods with one signature, the one with the narrowest result is kept. */
  private List<JavaMember> findMethods(JavaType.Declared owner) {
    Map<String, JavaMember> bySignature = new TreeMap<>();
    for (ExecutableElement method : ElementFilter.methodsIn(members(owner))) {
      JavaMember member = method(owner, method);
      if (member != null) {
        bySignature.merge(
            member.name()
                + member.parameters().stream()
                    .map(type -> mirrors.mirror(type.erased()) + "")
                    .toList(),
            member,
            (a, b) -> !a.isPublic() || (b.isPublic() && isAssignable(b.type(), a.type())) ? b : a);
      }
    }
    return List.copyOf(bySignature.values());
  }

  private @Nullable JavaMember method(JavaType.Declared owner, ExecutableElement method) {
    boolean isStatic = method.getModifiers().contains(Modifier.STATIC);
    Element declarer = Objects.requireNonNull(method.getEnclosingElement());
    if (isStatic && declarer.getKind().isInterface() && !declarer.equals(mirrors.element(owner))) {
      return null;
    }
    Capture capture = new Capture(mirrors, owner);
    ExecutableType signature = (ExecutableType) capture.upper(method);
    // Generic methods are called through their erasure, where nothing has to be inferred.
    UnaryOperator<TypeMirror> view =
        type ->
            method.getTypeParameters().isEmpty() || type.getKind() == TypeKind.VOID
                ? type
                : types.erasure(type);
    List<JavaType> parameters =
        IntStream.range(0, method.getParameters().size())
            .mapToObj(
                i ->
                    capture.parameter(
                        method,
                        type -> view.apply(((ExecutableType) type).getParameterTypes().get(i))))
            .toList();
    String checked =
        signature.getThrownTypes().stream()
            .map(thrown -> mirrors.describe(view.apply(thrown)))
            .filter(
                thrown ->
                    !isAssignable(thrown, JavaType.of(RuntimeException.class))
                        && !isAssignable(thrown, JavaType.of(Error.class)))
            .map(Object::toString)
            .findFirst()
            .orElse(null);
    JavaMember member =
        new JavaMember(
            method.getSimpleName().toString(),
            List.copyOf(parameters),
            capture.result(method, type -> view.apply(((ExecutableType) type).getReturnType())),
            isStatic,
            method.getModifiers().contains(Modifier.PUBLIC),
            method.isVarArgs(),
            false,
            !method.getTypeParameters().isEmpty(),
            checked);
    signatures.put(member, signature);
    return member;
  }

  @Override
  public @Nullable JavaMember instantiate(JavaMember method, List<JavaType> arguments) {
    return new Inference(mirrors, this, Objects.requireNonNull(signatures.get(method)))
        .instantiate(method, arguments);
  }

  @Override
  public List<JavaMember> fields(JavaType.Declared owner) {
    List<JavaMember> fields = new ArrayList<>();
    for (VariableElement field : ElementFilter.fieldsIn(members(owner))) {
      JavaMember member =
          new JavaMember(
              field.getSimpleName().toString(),
              List.of(),
              new Capture(mirrors, owner).result(field, type -> type),
              field.getModifiers().contains(Modifier.STATIC),
              field.getModifiers().contains(Modifier.PUBLIC),
              false,
              field.getKind() == ElementKind.ENUM_CONSTANT,
              false,
              null);
      // A class's own field hides an inherited one.
      fields.add(isDeclaredIn(field, owner) ? 0 : fields.size(), member);
    }
    return fields;
  }

  private List<? extends Element> members(JavaType.Declared owner) {
    TypeElement element = mirrors.element(owner);
    return element == null ? List.of() : elements.getAllMembers(element);
  }

  @Override
  public @Nullable String mutator(JavaType type) {
    return new Mutators(mirrors).of(type).findFirst().orElse(null);
  }

  @Override
  public List<JavaType> permitted(JavaType.Declared type) {
    TypeElement element = mirrors.element(type);
    return element == null
        ? List.of()
        : element.getPermittedSubclasses().stream()
            .filter(subclass -> subclass.getKind() == TypeKind.DECLARED)
            .map(subclass -> mirrors.describe(types.erasure(subclass)))
            .toList();
  }

  @Override
  public boolean isEnum(JavaType type) {
    TypeElement element =
        type instanceof JavaType.Declared declared ? mirrors.element(declared) : null;
    return element != null && element.getKind() == ElementKind.ENUM;
  }

  @Override
  public boolean isConstructible(JavaType.Declared type) {
    TypeElement element = mirrors.element(type);
    return element != null
        && isInstantiable(element)
        && ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
            .anyMatch(
                constructor ->
                    constructor.getParameters().isEmpty()
                        && constructor.getThrownTypes().isEmpty()
                        && (constructor.getModifiers().contains(Modifier.PUBLIC)
                            || (type.packageName().equals(generatedPackage)
                                && !constructor.getModifiers().contains(Modifier.PRIVATE))));
  }

  private static boolean isInstantiable(TypeElement type) {
    return !type.getModifiers().contains(Modifier.ABSTRACT)
        && (type.getNestingKind() == NestingKind.TOP_LEVEL
            || type.getModifiers().contains(Modifier.STATIC));
  }

  private boolean isDeclaredIn(Element member, JavaType.Declared type) {
    return Objects.equals(member.getEnclosingElement(), mirrors.element(type));
  }

  private boolean isExported(TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    ModuleElement own = elements.getModuleOf(self);
    return module == null
        || module.isUnnamed()
        || module.equals(own)
        || ElementFilter.exportsIn(module.getDirectives()).stream()
            .filter(export -> export.getPackage().equals(elements.getPackageOf(type)))
            .anyMatch(
                export ->
                    export.getTargetModules() == null || export.getTargetModules().contains(own));
  }
}
