package org.chr4j.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.chr4j.shell.repl.Conversation;
import org.chr4j.shell.repl.Prompt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code chr repl}. */
@Command(
    name = "repl",
    header = "Type goals at a prompt, on a store that lasts between them.",
    footer = "%n" + Conversation.HELP)
final class ReplCommand implements Callable<Integer> {
  private final Streams streams;

  @Mixin ProgramOptions program = new ProgramOptions();
  @Mixin GoalOptions goals = new GoalOptions();

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "Where typed lines are kept (default: ~/.chr4j_history).")
  Path history = Path.of(System.getProperty("user.home"), ".chr4j_history");

  ReplCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    Conversation conversation =
        new Conversation(
            () -> program.compile(goals, false, streams::complain),
            goals.forSessions(streams),
            streams::print,
            streams::complain);
    Prompt.run(conversation, history);
    return ExitStatus.OK;
  }
}
