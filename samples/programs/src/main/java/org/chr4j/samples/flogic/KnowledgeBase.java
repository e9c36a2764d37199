package org.chr4j.samples.flogic;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.samples.flogic.frames.FramesHandler;

/**
 * An F-logic program that can be extended and asked.
 *
 * <p>A later fact can override what an object would inherit. So each question triggers inheritance
 * inside a checkpoint, which takes the inherited facts back once the answer has been read.
 */
public final class KnowledgeBase {
  private static final Set<String> ATOMS = Set.of("..", "::", "~");

  private final FramesHandler frames = new FramesHandler();

  /**
   * Adds molecules, rules {@code Head <-- Body} and standing queries {@code ? Query}, with commas
   * between them. The word {@code inheritance} makes what is inherited so far permanent, and {@code
   * typecheck} checks the types so far. If this throws, nothing has been added.
   *
   * @throws IllegalArgumentException if a clause is not F-logic, or a fact is not ground
   * @throws FailureException if {@code typecheck} finds an error
   */
  public KnowledgeBase tell(String program) {
    frames.load(frames.parseTerm(program));
    return this;
  }

  /** Returns the atoms of the model, sorted. */
  public List<String> facts() {
    return inModel(
        () ->
            frames.storedTerms().stream()
                .filter(term -> term instanceof Compound atom && ATOMS.contains(atom.name()))
                .map(frames::printTerm));
  }

  /**
   * Returns the answers to the standing queries, each like {@code X = a, Y = b} or {@code true}.
   */
  public List<String> results() {
    return inModel(
        () -> frames.resultConstraints().stream().map(result -> answer(result.values())));
  }

  /** Returns the answers to one query, in the form of {@link #results}. */
  public List<String> ask(String query) {
    Term formula = frames.parseTerm(query);
    return inModel(
        () -> {
          frames.forgetResults();
          frames.load(Compound.of("?", formula));
          return frames.resultConstraints().stream().map(result -> answer(result.values()));
        });
  }

  /** Returns the memberships that signatures demand and the model lacks. */
  public List<String> typeErrors() {
    return inModel(
        () -> frames.expectConstraints().stream().map(expect -> frames.printTerm(expect.atom())));
  }

  /** Returns a warning for each method that an object could inherit from unrelated classes. */
  public List<String> conflicts() {
    return inModel(
        () ->
            frames.conflictConstraints().stream()
                .map(
                    c ->
                        "%s inherits %s from %s, not from %s"
                            .formatted(c.heir(), c.method(), c.winner(), c.loser())));
  }

  private List<String> inModel(Supplier<Stream<String>> question) {
    Checkpoint checkpoint = frames.newCheckpoint();
    try (checkpoint) {
      frames.inheritance();
      return question.get().sorted().toList();
    }
  }

  private String answer(Term values) {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("true");
    for (Term value : values.asList()) {
      Compound equation = value.asCompound();
      text.add(equation.arg(0).asString() + " = " + frames.printTerm(equation.arg(1)));
    }
    return text.toString();
  }
}
