package org.chr4j.processor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.check.Declarations;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.emit.code.ApiNames;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.UsedHandler;
import org.chr4j.processor.parse.Declaration;
import org.chr4j.processor.parse.HandlerText;
import org.chr4j.processor.parse.Modules;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.parse.ProgramParser;
import org.chr4j.processor.parse.Trees;
import org.chr4j.processor.read.AnnotatedClass;
import org.chr4j.processor.read.CompiledHandler;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of the handlers that a class uses, which may come from a jar. */
final class UsedHandlers {
  private final Place place;
  private final Host userHost;
  private final List<Mode> modes;
  private final Set<JavaType> acyclic = new HashSet<>();

  private UsedHandlers(AnnotatedClass user) {
    this.place = user.place();
    this.modes = user.modes();
    this.userHost = user.host(Compilation.packageOf(user));
  }

  static List<UsedHandler> of(AnnotatedClass user) {
    UsedHandlers reader = new UsedHandlers(user);
    reader.rejectCycles(user, new ArrayList<>());
    List<AnnotatedClass> used = user.uses();
    for (Mode mode : user.modes()) {
      if (mode == Mode.ADAPTIVE && !used.isEmpty()) {
        throw Message.WRONG_MODE
            .at(reader.place, "using another handler", "adaptive", "plain or SAT")
            .reject();
      }
    }
    return used.stream().map(reader::read).toList();
  }

  private void rejectCycles(AnnotatedClass type, List<JavaType> path) {
    if (path.contains(type.name())) {
      List<JavaType> cycle = new ArrayList<>(path.subList(path.indexOf(type.name()), path.size()));
      cycle.add(type.name());
      throw Message.USES_CYCLE
          .at(place, cycle.stream().map(Object::toString).collect(Collectors.joining(" -> ")))
          .reject();
    }
    if (!acyclic.contains(type.name())) {
      path.add(type.name());
      type.uses().forEach(used -> rejectCycles(used, path));
      acyclic.add(path.remove(path.size() - 1));
    }
  }

  private UsedHandler read(AnnotatedClass used) {
    String packageName = Compilation.packageOf(used);
    Host host = used.host(packageName);
    JavaType.Declared handler =
        new JavaType.Declared(
            packageName,
            List.of(
                ApiNames.handler(used.name(), modes.contains(Mode.SAT) ? Mode.SAT : Mode.PLAIN)),
            List.of());
    // The handler of a class that is being compiled may be left from an earlier build.
    boolean isBuilt = used.isFromClassFile() || used.text(new Problems()) == null;
    CompiledHandler compiled = isBuilt ? used.compiled(handler) : null;

    // Its own errors are reported where it is compiled.
    Problems its = new Problems();
    ParsedProgram program = parse(used, compiled, its);
    List<Symbol> symbols = new Declarations(program, host, its).symbols();
    if (its.hasErrors()) {
      throw refusal(used, "it has errors");
    } else if (symbols.isEmpty()) {
      throw refusal(used, "it declares no constraint");
    }
    for (Mode mode : modes) {
      if (!used.modes().contains(mode)) {
        throw refusal(used, "it has no " + (mode == Mode.SAT ? "SAT" : "plain") + " mode");
      }
    }
    if (compiled != null
        ? compiled.needsHost()
        : !host.isConstructible(used.name()) && callsInstanceMethods(program, host)) {
      throw refusal(
          used,
          "its rules call instance methods, so it needs a public constructor without parameters");
    }
    if (compiled != null && userHost.hiddenPart(handler) != null) {
      throw refusal(used, "its module does not export the package " + packageName);
    }
    return new UsedHandler(used.name(), packageName, symbols);
  }

  /** A compiled handler gives the declarations without the rules, so no rule file is needed. */
  private ParsedProgram parse(
      AnnotatedClass used, @Nullable CompiledHandler compiled, Problems its) {
    HandlerText text = compiled == null ? used.text(its) : used.declarations(its);
    if (text == null) {
      String reason =
          its.inOrder().stream()
              .filter(problem -> problem.message().severity() == Message.Severity.ERROR)
              .findFirst()
              .orElseThrow()
              .text();
      throw refusal(
          used,
          used.isFromClassFile()
              ? reason + "; build it with this version of chr4j, and its rule files are not needed"
              : reason);
    }
    ParsedProgram program = ProgramParser.parse(text, its);
    if (compiled == null) {
      return program;
    }
    List<Declaration> all = compiled.declarations(program.declarations(), place);
    if (all == null) {
      throw refusal(used, "its handler was generated from other declarations; build it again");
    }
    return new ParsedProgram(
        all, List.of(), List.of(), new Modules(), List.of(), program.isWhole());
  }

  private static boolean callsInstanceMethods(ParsedProgram program, Host host) {
    Set<String> declared =
        program.declarations().stream().map(Declaration::indicator).collect(Collectors.toSet());
    Set<String> methods =
        host.methods(host.self()).stream()
            .filter(method -> method.isPublic() && !method.isStatic())
            .map(method -> method.name() + "/" + method.parameters().size())
            .collect(Collectors.toSet());
    return Stream.concat(
            program.rules().stream()
                .flatMap(rule -> Stream.concat(rule.guard().stream(), rule.body().stream())),
            program.modules().definitions().stream()
                .flatMap(definition -> definition.clauses().stream())
                .map(clause -> clause.body()))
        .flatMap(goal -> Trees.nodes(goal).stream())
        .map(Trees::indicator)
        .anyMatch(indicator -> methods.contains(indicator) && !declared.contains(indicator));
  }

  private Rejection refusal(AnnotatedClass used, String reason) {
    return Message.BAD_USES.at(place, used.name(), reason).reject();
  }
}
