package org.chr4j.processor.reasoning.explore;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.processor.reasoning.theory.Knowledge;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.State;
import org.chr4j.processor.reasoning.theory.StatePrinter;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/** Abstracts a derivation to its trace, as text in which each variable keeps one name. */
final class TraceWriter {
  private final OpenDerivation derivation;
  private final StatePrinter printer;
  private final List<OpenTrace.Step> steps = new ArrayList<>();

  /** The variables of the goal and of the constraints so far, which the surroundings can share. */
  private final Set<Var> visible;

  TraceWriter(OpenDerivation derivation) {
    this.derivation = derivation;
    printer = derivation.printer();
    visible = new LinkedHashSet<>(derivation.goal().variables());
    List<OpenDerivation.Transition> all = derivation.transitions();
    for (int i = 0; i < all.size(); i++) {
      OpenDerivation.Transition step = all.get(i);
      Set<Integer> used = new HashSet<>();
      all.subList(i, all.size()).forEach(later -> used.addAll(later.used()));
      List<String> goal =
          Shapes.concat(step.unsolved().stream().map(printer::print).toList(), atoms(step.atoms()));
      List<String> assumed = atoms(step.assumed());
      steps.add(
          new OpenTrace.Step(
              step.action(),
              goal,
              step.tokens(),
              store(step.input()),
              assumed,
              atoms(step.atoms().stream().filter(atom -> !used.contains(atom.id())).toList()),
              step.fails() ? "false" : store(step.output())));
    }
  }

  List<OpenTrace.Step> steps() {
    return List.copyOf(steps);
  }

  OpenTrace.End end() {
    List<String> atoms = atoms(derivation.atoms());
    return new OpenTrace.End(
        derivation.hasFailed() ? "false" : store(derivation.knowledge()),
        atoms,
        derivation.tokens());
  }

  private List<String> atoms(List<State.Entry> atoms) {
    atoms.forEach(atom -> visible.addAll(Terms.variables(atom.constraint())));
    return atoms.stream().map(atom -> printer.print(atom.constraint()) + "#" + atom.id()).toList();
  }

  private String store(Knowledge knowledge) {
    List<Term> equations =
        visible.stream()
            .filter(v -> !knowledge.resolve(v).equals(v))
            .<Term>map(v -> Compound.of("=", v, knowledge.resolve(v)))
            .toList();
    return printer.print(
        Shapes.concat(
            equations, knowledge.facts().stream().filter(fact -> !fact.isGround()).toList()));
  }
}
