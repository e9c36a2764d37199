package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.host.JavaMember;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Operator.Kind;
import org.chr4j.processor.ir.Operator.Reads;
import org.chr4j.processor.ir.Operator.Risk;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Text;
import org.jspecify.annotations.Nullable;

/** Resolves {@code isVip(C)}, {@code O.total()}, {@code Math.abs(X)} and {@code Tier.GOLD}. */
record JavaCalls(Block block) {
  /** What is before the dot: a value, or with none, a class. */
  private record Target(JavaType.Declared type, @Nullable Expr value) {}

  /** Returns whether the annotated class has a method of this name and number of arguments. */
  boolean isHostMethod(Syntax call) {
    int arity = Trees.arguments(call).size();
    return !block.context.isInLibrary()
        && hostMethods().stream()
            .anyMatch(
                method -> method.name().equals(Trees.name(call)) && Overloads.takes(method, arity));
  }

  List<JavaMember> hostMethods() {
    Host host = block.context.host();
    return host.methods(host.self());
  }

  /** Lowers a call or a field whose value is used. */
  Expr value(Syntax syntax) {
    Expr result = call(syntax);
    if (result.type() == JavaType.Primitive.VOID) {
      throw block.context.error(
          Message.TYPE_MISMATCH, syntax, "a value", "a call that returns nothing");
    }
    return result;
  }

  /** Lowers a call, which may return nothing, or a field. */
  Expr call(Syntax syntax) {
    Host host = block.context.host();
    if (syntax instanceof Syntax.Typed typed) {
      return construct(typed);
    }
    if (!(syntax instanceof Syntax.Member member)) {
      String name = Objects.requireNonNull(Trees.name(syntax));
      Expr instance = Exprs.total(Kind.HOST, "", host.self().erased());
      return invoke(
          syntax, new Target(host.self(), instance), name, Trees.arguments(syntax), hostMethods());
    }
    Target target = target(member.receiver(), member);
    Expr receiver = target.value();
    if (receiver != null && receiver.type() instanceof JavaType.Array) {
      return Exprs.total(Kind.FIELD, "length", JavaType.Primitive.INT, receiver);
    }
    if (receiver != null && receiver.is(Kind.RECORD) && List.of().equals(member.args())) {
      Symbol symbol =
          Objects.requireNonNull(
              block.context.checker.declarations().find(((Expr.Apply) receiver).operator().name()));
      for (int i = 0; i < symbol.arity(); i++) {
        Component part = symbol.parameters().get(i);
        if (part.name().equals(member.name())) {
          Expr value = receiver.operands().get(i);
          return part.nullable() ? Exprs.required(value, symbol.name() + "." + part.name()) : value;
        }
      }
    }
    List<Syntax> arguments = member.args();
    List<JavaMember> members =
        (arguments == null ? host.fields(target.type()) : host.methods(target.type()))
            .stream().filter(found -> found.isStatic() == (target.value() == null)).toList();
    return arguments == null
        ? field(member, target, members)
        : invoke(member, target, member.name(), arguments, members);
  }

  private Expr construct(Syntax.Typed call) {
    RuleContext context = block.context;
    JavaType.Declared type = context.classOf(call);
    if (call.use() != Syntax.Typed.Use.NEW) {
      throw context.error(
          Message.BAD_PATTERN,
          call,
          "a record pattern belongs in a head or beside =; to build a value, write new "
              + call.type()
              + "(...)");
    }
    List<JavaMember> constructors = context.host().constructors(type);
    if (constructors.isEmpty()) {
      throw context.error(Message.TYPE_MISMATCH, call, "a class that can be instantiated", type);
    }
    Target target = new Target(type, null);
    List<JavaMember> fitting =
        constructors.stream().filter(one -> Overloads.takes(one, call.args().size())).toList();
    List<Component> components = context.host().components(type);
    if (components != null
        && components.size() == call.args().size()
        && fitting.size() == 1
        && !fitting.get(0).isVarArgs()) {
      return block.shallow(
          result(
              call,
              fitting.get(0),
              target,
              Kind.NEW,
              new Values(block).arguments(call.args(), components)));
    }
    return block.shallow(
        new Overloads(block, call, call.args())
            .resolve(
                constructors,
                (constructor, values) -> result(call, constructor, target, Kind.NEW, values)));
  }

  private Target target(Syntax receiver, Syntax.Member member) {
    RuleContext context = block.context;
    String path = path(receiver);
    JavaType.Declared named = path == null ? null : context.host().findType(path);
    if (named != null) {
      return new Target(named, null);
    }
    if (path != null && !startsWithType(path)) {
      if (context.uses.containsKey(path) && receiver instanceof Syntax.Variable variable) {
        throw block.unrestricted(variable);
      }
      List<String> known = new ArrayList<>(context.host().typeNames());
      known.addAll(block.variableNames());
      throw Message.UNKNOWN_NAME.at(context.at(receiver), path).suggesting(path, known).reject();
    }
    Expr value = new Values(block).evaluated(receiver);
    if (value instanceof Expr.Constant constant && constant.term() instanceof Text text) {
      value = new Expr.Value(text.value(), JavaType.STRING);
    }
    if (value.type() instanceof JavaType.Array
        && member.name().equals("length")
        && member.args() == null) {
      return new Target(JavaType.OBJECT, value);
    }
    if (!(value.type() instanceof JavaType.Declared type)) {
      throw context.error(
          Message.TYPE_MISMATCH,
          receiver,
          "an object",
          context.textOf(receiver) + " of type " + value.type());
    }
    return new Target(type, value);
  }

  private boolean startsWithType(String path) {
    return IntStream.range(0, path.length())
        .anyMatch(
            i ->
                path.charAt(i) == '.'
                    && block.context.host().findType(path.substring(0, i)) != null);
  }

  /** Returns the dotted name that a tree spells, unless it starts with a variable of the rule. */
  private @Nullable String path(Syntax syntax) {
    if (syntax instanceof Syntax.Member member && member.args() == null) {
      String start = path(member.receiver());
      return start == null ? null : start + "." + member.name();
    }
    if (syntax instanceof Syntax.Variable variable) {
      return block.isNew(variable) ? variable.name() : null;
    }
    return syntax instanceof Syntax.Constant ? Trees.name(syntax) : null;
  }

  private Expr field(Syntax.Member syntax, Target target, List<JavaMember> fields) {
    for (JavaMember field : fields) {
      if (field.name().equals(syntax.name())) {
        return result(
            syntax,
            field,
            target,
            field.isEnumConstant()
                ? Kind.ENUM_CONSTANT
                : field.isStatic() ? Kind.STATIC_FIELD : Kind.FIELD,
            List.of());
      }
    }
    Problem problem =
        Message.UNKNOWN_NAME.at(block.context.at(syntax), target.type() + "." + syntax.name());
    boolean isMethod =
        block.context.host().methods(target.type()).stream()
            .anyMatch(m -> m.name().equals(syntax.name()));
    throw (isMethod
            ? problem.and("did you mean " + syntax.name() + "()?")
            : problem.suggesting(syntax.name(), fields.stream().map(JavaMember::name).toList()))
        .reject();
  }

  private Expr invoke(
      Syntax syntax, Target target, String name, List<Syntax> arguments, List<JavaMember> methods) {
    List<JavaMember> named = methods.stream().filter(method -> method.name().equals(name)).toList();
    if (named.isEmpty()) {
      throw unknown(syntax, target, name, arguments.size(), methods).reject();
    }
    return block.shallow(
        new Overloads(block, syntax, arguments)
            .resolve(
                named,
                (method, values) ->
                    result(
                        syntax,
                        method,
                        target,
                        method.isStatic() ? Kind.STATIC_CALL : Kind.CALL,
                        values)));
  }

  private Problem unknown(
      Syntax call, Target target, String name, int arity, List<JavaMember> methods) {
    Place place = block.context.at(call);
    List<String> known = new ArrayList<>(methods.stream().map(JavaMember::name).toList());
    if (!(call instanceof Syntax.Member)) {
      Problem problem = Message.UNKNOWN_METHOD.at(place, "or function " + name + "/" + arity);
      if (Tests.isTest(name + "/" + arity)) {
        return problem.and("a test has no value, so choose one with ( Test -> ... ; ... )");
      }
      return Habits.explain(problem, call, known, Arithmetic.functions());
    }
    Problem problem = Message.UNKNOWN_METHOD.at(place, target.type() + "." + name + "/" + arity);
    if (block.context.host().methods(target.type()).stream()
        .anyMatch(method -> method.name().equals(name))) {
      return problem.and(
          target.value() == null ? "it is not static" : "it is static, so call it on its class");
    }
    Problem suggestion = problem.suggesting(name, known);
    return target.type().isTerm() && suggestion.equals(problem)
        ? problem.and("declare the argument's Java type to call its methods")
        : suggestion;
  }

  private Expr result(
      Syntax syntax, JavaMember member, Target target, Kind kind, List<Expr> arguments) {
    RuleContext context = block.context;
    if (!member.isPublic()) {
      throw context.error(
          Message.NOT_PUBLIC,
          syntax,
          kind == Kind.CALL || kind == Kind.STATIC_CALL || kind == Kind.NEW
              ? member
              : member.name());
    }
    for (JavaType type :
        Stream.concat(Stream.of(target.type(), member.type()), member.parameters().stream())
            .toList()) {
      JavaType hidden = context.host().hiddenPart(type);
      if (hidden != null) {
        throw context.error(Message.NOT_PUBLIC, syntax, hidden);
      }
    }
    if (member.checkedException() != null) {
      throw context.error(Message.CHECKED_EXCEPTION, syntax, member, member.checkedException());
    }
    List<Expr> operands = new ArrayList<>(arguments);
    if (!member.isStatic()) {
      operands.add(0, Objects.requireNonNull(target.value()));
    }
    boolean isEnumConstant = member.isEnumConstant();
    Operator operator =
        new Operator(
            kind,
            member.name(),
            target.type().erased(),
            isAccessor(member, target) ? Reads.NOTHING : Reads.EVERYTHING,
            isEnumConstant ? Risk.NONE : Risk.THROWS);
    boolean inferred = member.isGeneric() && !(member.type() instanceof JavaType.Primitive);
    Expr call =
        new Expr.Apply(operator, List.copyOf(operands), inferred ? JavaType.OBJECT : member.type());
    // By way of the erasure, a cast compiles whatever javac infers for itself.
    Expr result =
        inferred ? Exprs.cast(Exprs.cast(call, member.type().erased()), member.type()) : call;
    boolean isCall = kind == Kind.CALL || kind == Kind.STATIC_CALL;
    return isEnumConstant || kind == Kind.NEW || member.type() instanceof JavaType.Primitive
        ? result
        : checked(result, target.type().simpleName() + "." + (isCall ? member : member.name()));
  }

  private boolean isAccessor(JavaMember member, Target target) {
    List<Component> components = block.context.host().components(target.type());
    return components != null
        && member.parameters().isEmpty()
        && components.stream().anyMatch(part -> part.name().equals(member.name()));
  }

  /** Rules have no null, and a term from Java must be of this context. */
  private Expr checked(Expr reference, String supplier) {
    JavaType type = reference.type();
    Expr present =
        Exprs.library(
            Conversions.class,
            "present",
            type,
            Reads.NOTHING,
            Risk.THROWS,
            reference,
            new Expr.Value(supplier, JavaType.STRING));
    return block.context.host().isAssignable(type, JavaType.TERM) ? admitted(present) : present;
  }

  static Expr admitted(Expr term) {
    Operator admit = new Operator(Kind.ENGINE, "admit", null, Reads.NOTHING, Risk.THROWS);
    return new Expr.Apply(admit, List.of(term), JavaType.TERM);
  }
}
