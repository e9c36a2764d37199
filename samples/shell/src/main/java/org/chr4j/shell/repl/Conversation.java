package org.chr4j.shell.repl;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.chr4j.annotations.Mode;
import org.chr4j.runtime.syntax.SyntaxException;
import org.chr4j.runtime.trace.Trace;
import org.chr4j.shell.compile.CompiledRules;
import org.chr4j.shell.compile.InputException;
import org.chr4j.shell.query.Query;
import org.chr4j.shell.query.QueryScanner;
import org.chr4j.shell.query.SessionOptions;

/** Responds to what is typed at the prompt. It knows nothing of terminals. */
public final class Conversation {
  /** What can be typed. */
  public static final String HELP =
      """
      Goal.      Add to the store. A variable keeps its meaning from goal to goal.
      ?* Goal.   List all solutions, and leave the store as it is.
      ; :next    Move the last goal to its next solution.
      :undo      Take the last goal back.
      :store     Show the bindings and the store.
      :why C     Show how the constraint C was derived. In C, _ is anything.
      :whynot R  Show what keeps the rule named R from firing.
      :clear     Start again on an empty store.
      :reload    Compile the file again, and start on an empty store.
      :help      Show this.
      :quit      Leave; so does Ctrl-D.
      Tab completes a constraint's name. Ctrl-C stops a goal and undoes it.""";

  static final List<String> COMMANDS =
      List.of(":next", ":undo", ":store", ":why", ":whynot", ":clear", ":reload", ":help", ":quit");

  private final Supplier<CompiledRules> compiler;
  private final SessionOptions options;
  private final Consumer<List<String>> out;
  private final Consumer<String> err;
  private Workspace workspace;

  /** Compiles the rules, and starts on an empty store. */
  public Conversation(
      Supplier<CompiledRules> compiler,
      SessionOptions options,
      Consumer<List<String>> out,
      Consumer<String> err) {
    this.compiler = compiler;
    this.options = options;
    this.out = out;
    this.err = err;
    this.workspace = new Workspace(compiler.get(), options);
  }

  static boolean isCommand(String input) {
    return input.strip().matches(";|:[a-zA-Z].*");
  }

  CompiledRules rules() {
    return workspace.rules();
  }

  /** Responds to a goal or a command, and returns false if it was the last. */
  boolean respond(String input) {
    Query query = Query.of(input, "<input>", 1);
    try {
      if (isCommand(input)) {
        return obey(input.strip().replaceFirst("\\.$", ""));
      }
      if (!QueryScanner.isBlank(input)) {
        answer(query);
      }
    } catch (InputException broken) {
      err.accept(broken.getMessage() + "\nthe earlier rules and store are kept");
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError thrown) {
      options.clearLine();
      err.accept(query.describe(thrown));
    }
    return true;
  }

  private boolean obey(String command) {
    String[] words = command.split("\\s+", 2);
    String subject = words.length > 1 ? words[1].strip() : "";
    switch (words[0]) {
      case ":why" -> explain(subject, ":why needs a constraint", Trace::why);
      case ":whynot" -> explain(subject, ":whynot needs the name of a rule", Trace::whyNot);
      default -> {
        return obeyBare(command);
      }
    }
    return true;
  }

  private boolean obeyBare(String command) {
    switch (command) {
      case ";", ":next" -> next();
      case ":undo" -> undo();
      case ":store" -> say(workspace.state());
      case ":clear" -> restart(rules());
      case ":reload" -> restart(compiler.get());
      case ":help" -> say(HELP.lines().toList());
      case ":quit" -> {
        return false;
      }
      default -> err.accept("unknown command " + command + "; :help lists them");
    }
    return true;
  }

  private void answer(Query query) {
    List<String> answer = workspace.ask(query, err);
    say(answer == null ? workspace.noAnswer() : answer);
    while (query.wantsAll() && answer != null && (answer = workspace.next()) != null) {
      say(List.of(";"));
      say(answer);
    }
  }

  private void next() {
    if (workspace.isEmpty()) {
      err.accept("there is no goal to go on with");
    } else if (rules().options().mode() == Mode.ADAPTIVE) {
      err.accept("an adaptive goal has only one answer");
    } else {
      List<String> answer = workspace.next();
      say(answer == null ? List.of("no more solutions; the goal is undone") : answer);
    }
  }

  private void explain(String subject, String usage, BiFunction<Trace, String, Object> question) {
    if (subject.isEmpty()) {
      err.accept(usage);
      return;
    }
    Trace trace = workspace.trace();
    try {
      say(question.apply(trace, subject).toString().lines().toList());
    } catch (SyntaxException unreadable) {
      err.accept(Query.of(subject, "<input>", 1).describe(unreadable));
    } catch (IllegalArgumentException unknown) {
      err.accept(String.valueOf(unknown.getMessage()));
    }
  }

  private void undo() {
    if (workspace.isEmpty()) {
      err.accept("there is nothing to undo");
    } else {
      workspace.undo();
      say(workspace.state());
    }
  }

  private void restart(CompiledRules rules) {
    workspace = new Workspace(rules, options);
    say(List.of("the store is empty"));
  }

  private void say(List<String> lines) {
    options.clearLine();
    out.accept(lines);
  }
}
