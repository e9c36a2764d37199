package org.chr4j.processor.parse;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.runtime.engine.DoubleQuotes;
import org.chr4j.runtime.prolog.Library;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Text;
import org.jspecify.annotations.Nullable;

/** Carries out the directives that concern clauses and files. */
final class PrologDirectives {
  private static final Set<String> IGNORED =
      Set.of(
          "discontiguous",
          "multifile",
          "meta_predicate",
          "module_transparent",
          "style_check",
          "encoding",
          "license",
          "mode",
          "chr_declaration",
          "public");

  private static final Set<String> LOADING =
      Set.of("use_module/1", "use_module/2", "ensure_loaded/1", "consult/1", "reexport/1");

  private final Modules modules;
  private final HandlerText.Loader loader;
  private final Consumer<Source> reader;
  private final Set<String> loaded = new HashSet<>();
  private final Set<String> including = new HashSet<>();

  /** The sources that were loaded, in which {@code module/2} starts a module of its own. */
  private final Set<Source> separate = new HashSet<>();

  PrologDirectives(Modules modules, HandlerText.Loader loader, Consumer<Source> reader) {
    this.modules = modules;
    this.loader = loader;
    this.reader = reader;
  }

  /** Notes a source that the class names, so that it is not loaded again. */
  void noteRead(Source source) {
    loaded.add(Objects.requireNonNullElse(source.fileName(), ""));
  }

  /** Returns false if it is none of these directives. */
  boolean run(Source source, Syntax directive) {
    String indicator = Trees.indicator(directive);
    List<Syntax> arguments = Trees.arguments(directive);
    if (directive instanceof Syntax.Items || LOADING.contains(indicator)) {
      items(arguments.isEmpty() ? directive : arguments.get(0))
          .forEach(file -> load(source, file, indicator.startsWith("use_module")));
    } else if (indicator.equals("include/1")) {
      include(source, arguments.get(0));
    } else if (indicator.equals("module/2")) {
      module(source, arguments.get(0), arguments.get(1));
    } else if (indicator.startsWith("dynamic/") && !arguments.isEmpty()) {
      arguments.forEach(
          list -> items(list).forEach(item -> modules.dynamic.add(predicate(source, item))));
    } else if (indicator.equals("initialization/1") || indicator.equals("initialization/2")) {
      // The second form's main is for a script, which a handler is not.
      if (arguments.size() == 1 || !Trees.is(arguments.get(1), "main", 0)) {
        modules.initialization.add(goal(source, arguments.get(0)));
      }
    } else if (indicator.equals("set_prolog_flag/2")) {
      flag(source, arguments.get(0), arguments.get(1));
    } else {
      return IGNORED.contains(String.valueOf(Trees.name(directive)));
    }
    return true;
  }

  static Clause goal(Source source, Syntax goal) {
    return new Clause(source.at(goal), Trees.atom("directive", goal), goal);
  }

  private void load(Source from, Syntax file, boolean mayBeMissing) {
    if (Trees.is(file, "library", 1)) {
      if (!Library.PARTS.contains(pathOf(Trees.argument(file, 0)).replaceFirst("/.*", ""))) {
        modules.missing.add(from.textOf(file));
      }
      return;
    }
    Source found = loader.find(from.at(file), pathOf(file));
    if (found == null && mayBeMissing) {
      modules.missing.add("the file " + from.textOf(file));
    } else if (loaded.add(required(found, from, file).fileName())) {
      separate.add(found);
      read(Objects.requireNonNull(found), from);
    }
  }

  private void include(Source from, Syntax file) {
    Source found = required(loader.find(from.at(file), pathOf(file)), from, file);
    if (!including.add(found.fileName())) {
      throw bad(from, file, found.fileName() + " includes itself");
    }
    read(found, from);
    including.remove(found.fileName());
  }

  private void read(Source file, Source from) {
    modules.moduleOf.put(file, modules.moduleOf(from));
    reader.accept(file);
  }

  private static Source required(@Nullable Source found, Source from, Syntax file) {
    if (found == null) {
      throw Message.RULE_FILE_NOT_FOUND.at(from.at(file), pathOf(file)).reject();
    }
    return found;
  }

  private static String pathOf(Syntax file) {
    if (Trees.is(file, "/", 2)) {
      return pathOf(Trees.argument(file, 0)) + "/" + pathOf(Trees.argument(file, 1));
    }
    return file instanceof Syntax.Constant constant && constant.value() instanceof Text text
        ? text.value()
        : String.valueOf(Trees.name(file));
  }

  private void module(Source source, Syntax name, Syntax exports) {
    if (separate.contains(source) && Trees.name(name) != null) {
      modules.moduleOf.put(source, Trees.name(name));
    } else {
      modules.hasInterface = true;
    }
    for (Syntax export : items(exports)) {
      if (indicatorOf(export) != null) {
        modules.exporters.putIfAbsent(indicatorOf(export), modules.moduleOf(source));
      }
    }
  }

  /** Other flags concern SWI-Prolog's top level and its compiler. */
  private void flag(Source source, Syntax flag, Syntax value) {
    if (Trees.is(flag, "double_quotes", 0)) {
      modules.doubleQuotes =
          Arrays.stream(DoubleQuotes.values())
              .filter(kind -> Trees.is(value, kind.name().toLowerCase(Locale.ROOT), 0))
              .findFirst()
              .orElseThrow(
                  () -> bad(source, value, "double_quotes is codes, chars, atom or string"));
    } else if (Trees.is(flag, "occurs_check", 0) && !Trees.is(value, "false", 0)) {
      throw bad(source, flag, "for the occurs check, write @Handler(occursCheck = true)");
    }
  }

  private static String predicate(Source source, Syntax item) {
    String indicator = indicatorOf(item);
    if (indicator == null) {
      throw bad(source, item, "declare a predicate as name/arity");
    }
    return indicator;
  }

  static @Nullable String indicatorOf(Syntax item) {
    if (Trees.is(item, ":", 2)) {
      return indicatorOf(Trees.argument(item, 1));
    }
    boolean isGrammar = Trees.is(item, "//", 2);
    return (isGrammar || Trees.is(item, "/", 2))
            && Trees.name(Trees.argument(item, 0)) != null
            && Trees.argument(item, 1) instanceof Syntax.Constant constant
            && constant.value() instanceof Int arity
            && arity.value() >= 0
            && arity.value() <= Sizes.ARITY
        ? Trees.name(Trees.argument(item, 0)) + "/" + (arity.value() + (isGrammar ? 2 : 0))
        : null;
  }

  private static List<Syntax> items(Syntax list) {
    return Trees.isList(list) ? Trees.children(list) : Trees.conjuncts(list);
  }

  private static Rejection bad(Source source, Syntax where, String reason) {
    return Message.BAD_DIRECTIVE.at(source.at(where), reason).reject();
  }
}
