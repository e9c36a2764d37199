package org.chr4j.shell.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Holds a conversation on the terminal, with line editing, history and completion. */
public final class Prompt {
  private Prompt() {}

  /** Returns when the user leaves. */
  public static void run(Conversation conversation, Path history) throws IOException {
    try (Terminal terminal = TerminalBuilder.builder().encoding(UTF_8).dumb(true).build()) {
      // Handlers stop at an interrupt. While a line is being read, the editor takes the signal.
      Thread solving = Thread.currentThread();
      terminal.handle(Terminal.Signal.INT, signal -> solving.interrupt());
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .parser(new GoalLines())
              .completer(new Names(conversation))
              .variable(LineReader.HISTORY_FILE, history)
              .variable(LineReader.SECONDARY_PROMPT_PATTERN, "|  ")
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .option(LineReader.Option.INSERT_TAB, false)
              .build();
      terminal.writer().println("End a goal with a period. :help lists the commands.");
      for (String input; (input = read(reader)) != null && conversation.respond(input); ) {
        terminal.writer().println();
        terminal.flush();
      }
    }
  }

  private static @Nullable String read(LineReader reader) {
    while (true) {
      // An interrupt that stopped a goal, or came too late to, must not end the next line.
      Thread.interrupted();
      try {
        return reader.readLine("?- ");
      } catch (UserInterruptException abandoned) {
        // Ctrl-C at the prompt drops the line.
      } catch (EndOfFileException end) {
        return null;
      }
    }
  }
}
