package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.Declaration;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.parse.Sizes;
import org.jspecify.annotations.Nullable;

/** Resolves the types of declared constraints. */
public final class Declarations {
  private static final Set<String> RESERVED =
      Set.of(
          ",/2",
          ";/2",
          "->/2",
          "|/2",
          "\\/2",
          "\\\\/2",
          "<=>/2",
          "==>/2",
          "@/2",
          "#/2",
          ":-/1",
          ":-/2",
          "pragma/2",
          "[|]/2");

  private final Host host;
  private final Problems problems;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();

  /** Those with an error, whose uses should draw no second one. */
  private final Set<String> broken = new HashSet<>();

  private final boolean whole;

  /** Resolves the declarations of a program. */
  public Declarations(ParsedProgram program, Host host, Problems problems) {
    this.host = host;
    this.problems = problems;
    this.whole = program.isWhole();
    mentionTypes(program.declarations());
    for (Declaration declaration : program.declarations()) {
      if (!problems.attempt(() -> declare(declaration))) {
        broken.add(declaration.name());
      }
      if (symbols.size() > Sizes.CONSTRAINTS) {
        problems.attempt(
            () ->
                Sizes.check(symbols.size(), Sizes.CONSTRAINTS, "constraints", declaration.place()));
        break;
      }
    }
  }

  /** Returns the constraints in the order of their declarations. */
  public List<Symbol> symbols() {
    return List.copyOf(symbols.values());
  }

  @Nullable Symbol find(String indicator) {
    return symbols.get(indicator);
  }

  Set<String> indicators() {
    return symbols.keySet();
  }

  /** Returns whether the name may belong to a declaration that has an error. */
  boolean isDoubtful(String name) {
    return !whole || broken.contains(name);
  }

  /** One declaration may use a simple name that only a later one makes known. */
  private void mentionTypes(List<Declaration> declarations) {
    List<Declaration.TypeText> left = new ArrayList<>();
    declarations.forEach(one -> one.parameters().forEach(parameter -> left.add(parameter.type())));
    for (int i = 0; i < left.size(); i++) {
      if (left.get(i) instanceof Declaration.Written written) {
        left.addAll(written.arguments());
      }
    }
    for (boolean learnt = true; learnt; ) {
      learnt = left.removeIf(this::mention);
    }
  }

  private boolean mention(Declaration.TypeText text) {
    JavaType type =
        text instanceof Declaration.Written written
            ? host.findType(written.name())
            : ((Declaration.Known) text).type();
    if (type != null) {
      host.mention(type);
    }
    return type != null;
  }

  private void declare(Declaration declaration) {
    String indicator = declaration.indicator();
    Place place = declaration.place();
    if (RESERVED.contains(indicator)) {
      throw Message.RESERVED_CONSTRAINT.at(place, indicator).reject();
    }
    if (symbols.containsKey(indicator)) {
      throw Message.DUPLICATE_CONSTRAINT.at(place, indicator).reject();
    }
    Sizes.check(declaration.parameters().size(), Sizes.ARITY, "arguments", place);
    if (declaration.record() != null) {
      requirePublic(declaration.record(), place);
    }
    List<Component> parameters = new ArrayList<>();
    for (Declaration.Parameter parameter : declaration.parameters()) {
      String name = Objects.requireNonNullElse(parameter.name(), "arg" + (parameters.size() + 1));
      JavaType type = type(parameter.type(), place);
      if (parameter.nullable() && type instanceof JavaType.Primitive) {
        throw Message.BAD_DECLARATION
            .at(place, type + " is primitive, and cannot be @Nullable")
            .reject();
      }
      // Among terms, null is an atom like any other.
      parameters.add(new Component(name, type, parameter.nullable() && !type.isTerm()));
    }
    symbols.put(
        indicator,
        new Symbol(
            declaration.name(),
            List.copyOf(parameters),
            declaration.record(),
            Symbol.Variant.POSITIVE));
  }

  private JavaType type(Declaration.TypeText text, Place declaration) {
    Place place = text instanceof Declaration.Written written ? written.place() : declaration;
    JavaType type =
        text instanceof Declaration.Written written
            ? resolve(written)
            : ((Declaration.Known) text).type();
    requirePublic(type, place);
    String mutator = host.mutator(type);
    if (mutator != null) {
      problems.add(Message.MUTABLE_ARGUMENT.at(place, type, mutator));
    }
    if (type instanceof JavaType.Array) {
      problems.add(Message.ARRAY_ARGUMENT.at(place, type));
    } else if (type instanceof JavaType.Declared
        && !type.isTerm()
        && host.isAssignable(type, JavaType.TERM)) {
      throw Message.BAD_DECLARATION
          .at(place, "declare this argument as Term, not as " + type)
          .reject();
    }
    return type;
  }

  private JavaType resolve(Declaration.Written written) {
    if (written.name().startsWith("?")) {
      JavaType bound =
          written.arguments().isEmpty() ? JavaType.OBJECT : resolve(written.arguments().get(0));
      if (bound instanceof JavaType.Primitive || bound instanceof JavaType.Wildcard) {
        throw Message.BAD_DECLARATION
            .at(written.place(), bound + " cannot bound a wildcard")
            .reject();
      }
      return new JavaType.Wildcard(bound, !written.name().endsWith("super"));
    }
    JavaType type = null;
    for (JavaType.Primitive primitive : JavaType.Primitive.values()) {
      if (primitive != JavaType.Primitive.VOID
          && primitive.toString().equals(written.name())
          && written.arguments().isEmpty()) {
        type = primitive;
      }
    }
    if (type == null) {
      type = declared(written);
    }
    for (int i = 0; i < written.dimensions(); i++) {
      type = new JavaType.Array(type);
    }
    return type;
  }

  private JavaType declared(Declaration.Written written) {
    JavaType.Declared raw = host.findType(written.name());
    if (raw == null) {
      List<String> known = new ArrayList<>(host.typeNames());
      known.addAll(List.of("long", "int", "double", "boolean"));
      throw Message.UNKNOWN_TYPE
          .at(written.place(), written.name())
          .and(
              "Java's imports do not apply here, so qualify it or add it to @Handler(imports = ...)")
          .suggesting(written.name(), known)
          .reject();
    }
    int expected = host.typeParameterCount(raw);
    List<JavaType> arguments =
        written.arguments().isEmpty()
            ? Collections.nCopies(expected, new JavaType.Wildcard(JavaType.OBJECT, true))
            : written.arguments().stream().map(this::resolve).toList();
    JavaType.Declared type = new JavaType.Declared(raw.packageName(), raw.names(), arguments);
    if (arguments.size() != expected
        || arguments.stream().anyMatch(JavaType.Primitive.class::isInstance)
        || !host.isWithinBounds(type)) {
      throw Message.BAD_DECLARATION
          .at(written.place(), raw + " does not take the type arguments " + arguments)
          .reject();
    }
    return type;
  }

  private void requirePublic(JavaType type, Place place) {
    JavaType hidden = host.hiddenPart(type);
    if (hidden != null) {
      throw Message.NOT_PUBLIC.at(place, hidden).reject();
    }
  }
}
