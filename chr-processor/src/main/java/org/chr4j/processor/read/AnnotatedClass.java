package org.chr4j.processor.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.chr4j.annotations.Confluent;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Query;
import org.chr4j.annotations.Rule;
import org.chr4j.annotations.RuleFile;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.parse.Declaration;
import org.chr4j.processor.parse.HandlerText;
import org.jspecify.annotations.Nullable;

/** What one class's annotations say, as plain data. */
public final class AnnotatedClass {
  /** The members of {@code @Confluent}. */
  public record ConfluenceRequest(
      Place place, List<Source> invariants, boolean observable, int maxSteps) {}

  private final ProcessingEnvironment environment;
  private final TypeMirrors mirrors;
  private final TypeElement type;
  private final Origins origins;
  private final @Nullable AnnotationMirror handler;

  /** Reads a class from source, or from a class file. */
  public AnnotatedClass(ProcessingEnvironment environment, TypeElement type, Origins origins) {
    this.environment = environment;
    this.mirrors = new TypeMirrors(environment.getElementUtils(), environment.getTypeUtils());
    this.type = type;
    this.origins = origins;
    this.handler = Mirrors.on(type, Handler.class).stream().findFirst().orElse(null);
  }

  /** Returns the class whose handler an annotated type belongs to. */
  public static TypeElement ownerOf(TypeElement annotated) {
    return declaresConstraint(annotated)
            && annotated.getEnclosingElement() instanceof TypeElement outer
        ? outer
        : annotated;
  }

  private static boolean declaresConstraint(TypeElement type) {
    return type.getKind() == ElementKind.RECORD
        && type.getEnclosingElement() instanceof TypeElement
        && !Mirrors.on(type, Constraint.class).isEmpty()
        && Mirrors.on(type, Rule.class, RuleFile.class, Handler.class).isEmpty();
  }

  public JavaType.Declared name() {
    return mirrors.describe(type);
  }

  /** Returns the place of {@code @Handler}, or of the class if it has none. */
  public Place place() {
    return origins.place(type, handler);
  }

  public Host host(String generatedPackage) {
    List<JavaType.Declared> imports = new ArrayList<>();
    for (Object value : handler == null ? List.of() : Mirrors.values(handler, "imports")) {
      if (value instanceof TypeMirror mirror
          && mirrors.describe(mirror) instanceof JavaType.Declared imported) {
        imports.add(imported.erased());
      }
    }
    return new ElementHost(environment, mirrors, type, imports, generatedPackage);
  }

  /** Returns the package that {@code @Handler} asks for, or "". */
  public String packageName() {
    String name = handler == null ? "" : Mirrors.value(handler, "packageName", String.class, "");
    if (!name.isEmpty() && !SourceVersion.isName(name)) {
      throw Message.BAD_HANDLER_OPTION
          .at(place(), "\"" + name + "\" is not a package name")
          .reject();
    }
    return name;
  }

  public List<Mode> modes() {
    if (handler == null) {
      return List.of(Mode.PLAIN);
    }
    return Mirrors.values(handler, "modes").stream()
        .filter(VariableElement.class::isInstance)
        .map(constant -> Mode.valueOf(((VariableElement) constant).getSimpleName().toString()))
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns a Boolean member of {@code @Handler}. */
  public boolean flag(String member) {
    return handler != null && Mirrors.value(handler, member, Boolean.class, false);
  }

  public List<String> entailmentCounts() {
    return handler == null
        ? List.of()
        : Mirrors.values(handler, "entailmentCounts").stream().map(Object::toString).toList();
  }

  /** Returns the classes in {@code uses}. */
  public List<AnnotatedClass> uses() {
    Set<TypeElement> used = new LinkedHashSet<>();
    for (Object value : handler == null ? List.of() : Mirrors.values(handler, "uses")) {
      if (!(value instanceof TypeMirror mirror) || mirror.getKind() != TypeKind.DECLARED) {
        throw Message.BAD_USES.at(place(), value, "it is not a class that can be found").reject();
      }
      used.add((TypeElement) ((DeclaredType) mirror).asElement());
    }
    return used.stream().map(other -> new AnnotatedClass(environment, other, origins)).toList();
  }

  public @Nullable ConfluenceRequest confluence() {
    for (AnnotationMirror mirror : Mirrors.on(type, Confluent.class)) {
      return new ConfluenceRequest(
          origins.place(type, mirror),
          Mirrors.values(mirror, "invariants").stream()
              .map(text -> origins.source(text.toString(), null, type, mirror))
              .toList(),
          Mirrors.value(mirror, "observable", Boolean.class, true),
          Mirrors.value(mirror, "maxSteps", Integer.class, 1));
    }
    return null;
  }

  /** Collects the declarations and rules. Returns null if some could not even be read. */
  public @Nullable HandlerText text(Problems problems) {
    HandlerText declared = declarations(problems);
    List<AnnotationMirror> annotations = Mirrors.on(type, Rule.class, RuleFile.class);
    warnOfReordering(annotations, problems);
    List<Source> rules = new ArrayList<>();
    boolean whole = true;
    for (AnnotationMirror mirror : annotations) {
      whole &= problems.attempt(() -> rules.add(rules(mirror)));
    }
    List<Source> queries =
        Mirrors.on(type, Query.class).stream()
            .map(at -> origins.source(Mirrors.value(at, "value", String.class, ""), null, type, at))
            .toList();
    return declared != null && whole
        ? new HandlerText(
            declared.declarations(),
            declared.records(),
            rules,
            queries,
            (from, file) ->
                RuleFiles.beside(environment.getFiler(), name().packageName(), from, file))
        : null;
  }

  /** As {@link #text}, but only what {@code @Constraint} declares. */
  public @Nullable HandlerText declarations(Problems problems) {
    List<Source> declarations = new ArrayList<>();
    List<Declaration> records = new ArrayList<>();
    boolean whole = true;
    for (AnnotationMirror mirror : Mirrors.on(type, Constraint.class)) {
      whole &= problems.attempt(() -> declarations.add(declaration(mirror)));
    }
    List<TypeElement> nested =
        ElementFilter.typesIn(type.getEnclosedElements()).stream()
            .filter(AnnotatedClass::declaresConstraint)
            .toList();
    for (TypeElement record : NestedOrder.sort(environment, nested)) {
      whole &= problems.attempt(() -> records.add(record(record)));
    }
    return whole ? new HandlerText(declarations, records, List.of()) : null;
  }

  /** Returns whether the class is known to come from a class file, not from source. */
  public boolean isFromClassFile() {
    return Javac.isFromClassFile(environment, type);
  }

  /** Returns a handler that an earlier compilation generated, if it lists its constraints. */
  public @Nullable CompiledHandler compiled(JavaType.Declared handler) {
    TypeElement element = mirrors.element(handler);
    return element == null ? null : CompiledHandler.of(element);
  }

  /** Warns at the first annotation that is read before one that is written above it. */
  private void warnOfReordering(List<AnnotationMirror> read, Problems problems) {
    List<String> written = Javac.writtenAnnotations(environment, type);
    List<String> kinds = List.of(Rule.class.getName(), RuleFile.class.getName());
    written = written.stream().filter(kinds::contains).toList();
    // If the counts differ, a container is written out, and its rules stay where it is.
    for (int i = 0; i < read.size() && read.size() == written.size(); i++) {
      boolean isRule = Mirrors.is(read.get(i), Rule.class);
      if (isRule != written.get(i).equals(Rule.class.getName())) {
        problems.add(
            Message.RULES_REORDERED.at(
                origins.place(type, read.get(i)),
                isRule ? "Rule" : "RuleFile",
                isRule ? "RuleFile" : "Rule"));
        return;
      }
    }
  }

  private Source declaration(AnnotationMirror mirror) {
    String text = Mirrors.value(mirror, "value", String.class, "");
    if (text.isBlank()) {
      throw Message.MISPLACED_ANNOTATION
          .at(
              origins.place(type, mirror),
              "without a declaration, @Constraint belongs on a record nested in the handler's class")
          .reject();
    }
    return origins.source(text, null, type, mirror);
  }

  private Declaration record(TypeElement record) {
    List<AnnotationMirror> annotations = Mirrors.on(record, Constraint.class);
    Place place = origins.place(record, annotations.get(0));
    if (annotations.size() > 1
        || !Mirrors.value(annotations.get(0), "value", String.class, "").isEmpty()) {
      throw Message.MISPLACED_ANNOTATION
          .at(place, "on a record, @Constraint stands once and takes no text")
          .reject();
    }
    if (!record.getTypeParameters().isEmpty()) {
      throw Message.BAD_DECLARATION
          .at(place, "a constraint's record cannot have type parameters")
          .reject();
    }
    List<Declaration.Parameter> parameters = new ArrayList<>();
    for (RecordComponentElement component : record.getRecordComponents()) {
      JavaType componentType = mirrors.describe(component.asType());
      if (componentType.toString().contains(TypeMirrors.UNRESOLVED.simpleName())) {
        throw Message.UNKNOWN_TYPE.at(place, component.asType()).reject();
      }
      parameters.add(
          new Declaration.Parameter(
              new Declaration.Known(componentType),
              component.getSimpleName().toString(),
              Records.isNullable(record, component)));
    }
    String name = record.getSimpleName().toString();
    int rest = name.offsetByCodePoints(0, 1);
    return new Declaration(
        name.substring(0, rest).toLowerCase(Locale.ROOT) + name.substring(rest),
        parameters,
        mirrors.describe(record),
        place);
  }

  private Source rules(AnnotationMirror mirror) {
    String value = Mirrors.value(mirror, "value", String.class, "");
    if (Mirrors.is(mirror, Rule.class)) {
      return origins.source(value, null, type, mirror);
    }
    String text =
        RuleFiles.read(
            environment.getFiler(), name().packageName(), value, origins.place(type, mirror));
    return new Source(
        text,
        value,
        origins.source(text, value, type, mirror).annotation(),
        Mirrors.value(mirror, "lenient", Boolean.class, false));
  }
}
