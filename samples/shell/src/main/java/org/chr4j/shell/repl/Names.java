package org.chr4j.shell.repl;

import java.util.List;
import org.chr4j.processor.parse.Declaration;
import org.chr4j.runtime.term.Atom;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes the names of commands, and of the constraints that are loaded now. */
record Names(Conversation conversation) implements Completer {
  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    if (line.line().startsWith(":")) {
      Conversation.COMMANDS.forEach(command -> candidates.add(candidate(command, command)));
      return;
    }
    for (Declaration constraint : conversation.rules().declarations()) {
      String opening = constraint.parameters().isEmpty() ? "" : "(";
      candidates.add(candidate(Atom.of(constraint.name()) + opening, constraint.indicator()));
    }
    switch (conversation.rules().options().mode()) {
      case PLAIN -> candidates.add(candidate("entails(", "entails/1"));
      case ADAPTIVE -> {
        candidates.add(candidate("assume(", "assume/2"));
        candidates.add(candidate("retract(", "retract/1"));
      }
      case SAT ->
          List.of("not", "implies", "iff").forEach(word -> candidates.add(new Candidate(word)));
    }
  }

  private static Candidate candidate(String text, String shown) {
    return new Candidate(text, shown, null, null, null, null, false);
  }
}
