package org.chr4j.processor.random.strata;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.random.Batch;
import org.chr4j.processor.random.Dice;

/** What the random programs of both modes have in common. */
abstract class Program {
  final Dice dice;
  final boolean withTerms;
  final boolean traced;
  final List<Relation> relations = new ArrayList<>();

  /** The relations that sessions edit. */
  final List<Relation> inputs = new ArrayList<>();

  final List<String> rules = new ArrayList<>();
  final List<Question> questions = new ArrayList<>();
  private final Mode mode;

  Program(Dice dice, Mode mode) {
    this.dice = dice;
    this.mode = mode;
    this.withTerms = dice.percent(45);
    this.traced = dice.percent(10);
  }

  /** Starts a run on a new handler. */
  abstract Run start(Batch batch, String name);

  final void addQuestions(List<Relation> about) {
    for (int i = dice.below(3); i > 0; i--) {
      questions.add(Question.choose(dice, "q" + i, about));
    }
  }

  final String source(String name) {
    return """
        package batch;
        import org.chr4j.annotations.*;
        @Handler(modes = Mode.%s, trace = %s)
        %s%spublic class %s extends %s {}
        """
        .formatted(
            mode,
            traced,
            Batch.annotations(
                relations.stream().map(Relation::declaration).toList(),
                String.join(".\n", rules) + "."),
            questions.stream()
                .map(one -> "@Query(\"" + one.toString().replace("\\", "\\\\") + "\")\n")
                .collect(Collectors.joining()),
            name,
            Probes.class.getName());
  }
}
