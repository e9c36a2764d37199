package org.chr4j.shell.lmntal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.chr4j.shell.lmntal.check.Template.Link;
import org.chr4j.shell.lmntal.syntax.Names;
import org.chr4j.shell.lmntal.syntax.Place;
import org.chr4j.shell.lmntal.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * Expands the term notation: {@code p(q(A))} is {@code p(L), q(A, L)}, and {@code p({P})} is {@code
 * p(L), {+L, P}}. It works from a queue, as a long list is a deep term.
 */
final class Flattener {
  /** Something to put in a cell, with the link that becomes its last argument if it is a term. */
  private record Task(Syntax syntax, int cell, @Nullable Link owner, boolean nested) {}

  private final Set<String> typedLinks;
  private final ToIntFunction<Syntax.Rule> ruleNumbers;
  private final Deque<Task> tasks = new ArrayDeque<>();
  private final Map<String, Integer> linkNumbers = new HashMap<>();
  private int links;

  private final Template result =
      new Template(
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>());

  private Flattener(Set<String> typedLinks, ToIntFunction<Syntax.Rule> ruleNumbers) {
    this.typedLinks = typedLinks;
    this.ruleNumbers = ruleNumbers;
  }

  /**
   * Flattens the items of a process.
   *
   * @param typedLinks the names that a guard mentions, which stand for contexts
   * @param ruleNumbers is given the rules that are found
   */
  static Template flatten(
      Place place,
      List<Syntax> items,
      Set<String> typedLinks,
      ToIntFunction<Syntax.Rule> ruleNumbers) {
    Flattener flattener = new Flattener(typedLinks, ruleNumbers);
    flattener.result.cells().add(new Template.Cell(place, -1, false));
    flattener.enqueue(items, 0);
    while (!flattener.tasks.isEmpty()) {
      flattener.expand(flattener.tasks.remove());
    }
    return flattener.result;
  }

  private void enqueue(List<Syntax> items, int cell) {
    items.forEach(item -> tasks.add(new Task(item, cell, null, false)));
  }

  private void expand(Task task) {
    Syntax syntax = task.syntax();
    Place place = syntax.place();
    if (syntax instanceof Syntax.Atom atom) {
      atom(atom, task);
    } else if (syntax instanceof Syntax.Cell cell) {
      cell(cell, task);
    } else if (syntax instanceof Syntax.Context context) {
      context(context, task);
    } else if (syntax instanceof Syntax.Link link) {
      if (task.owner() == null) {
        throw place.error("the link " + link.name() + " must be an argument, or a side of '='");
      }
      context(new Syntax.Context(place, link.name(), null, null), task);
    } else if (syntax instanceof Syntax.Bundle) {
      throw place.error(
          "a bundle stands after the '|' of a process context, or in an atom of bundles only");
    } else if (task.owner() != null) {
      throw place.error("an argument must be a link, an atom, a cell or a process context");
    } else if (syntax instanceof Syntax.Group group) {
      enqueue(group.items(), task.cell());
    } else if (syntax instanceof Syntax.RuleContext context) {
      result.ruleContexts().add(new Template.RuleContext(place, task.cell(), context.name()));
    } else {
      int number = ruleNumbers.applyAsInt((Syntax.Rule) syntax);
      result.rules().add(new Template.Placed(place, task.cell(), number));
    }
  }

  private void atom(Syntax.Atom atom, Task task) {
    List<Syntax> arguments = atom.arguments();
    boolean isItem = task.owner() == null;
    if (isItem && atom.name().equals(Names.CONNECTOR) && arguments.size() == 2) {
      equation(arguments.get(0), arguments.get(1), task.cell());
    } else if (isItem
        && !arguments.isEmpty()
        && arguments.stream().allMatch(Syntax.Bundle.class::isInstance)) {
      List<Syntax.Bundle> bundles = arguments.stream().map(Syntax.Bundle.class::cast).toList();
      result
          .aggregates()
          .add(new Template.Aggregate(atom.place(), task.cell(), atom.name(), bundles));
    } else {
      List<Link> ends = links(arguments, task);
      if (atom.name().equals(Names.CONNECTOR) && ends.size() == 2) {
        result.connectors().add(new Template.Connector(ends.get(0), ends.get(1)));
      } else {
        result
            .atoms()
            .add(new Template.Atom(atom.place(), task.cell(), atom.name(), ends, task.nested()));
      }
    }
  }

  private void equation(Syntax left, Syntax right, int cell) {
    Link leftLink = written(left);
    Link rightLink = written(right);
    if (leftLink != null && rightLink != null) {
      result.connectors().add(new Template.Connector(leftLink, rightLink));
    } else if (leftLink != null) {
      tasks.add(new Task(right, cell, leftLink, true));
    } else if (rightLink != null) {
      tasks.add(new Task(left, cell, rightLink, true));
    } else {
      tasks.add(new Task(left, cell, argument(right, cell), false));
    }
  }

  private void cell(Syntax.Cell cell, Task task) {
    int number = result.cells().size();
    result.cells().add(new Template.Cell(cell.place(), task.cell(), cell.quiescent()));
    if (task.owner() != null) {
      List<Link> owner = List.of(task.owner());
      result.atoms().add(new Template.Atom(cell.place(), number, Names.PLUS, owner, false));
    }
    enqueue(cell.items(), number);
  }

  private void context(Syntax.Context context, Task task) {
    List<Syntax> arguments = context.arguments();
    List<Link> ends = links(arguments == null ? List.of() : arguments, task);
    boolean bare = arguments == null && ends.isEmpty();
    result
        .contexts()
        .add(
            new Template.Context(
                context.place(), task.cell(), context.name(), ends, context.bundle(), bare));
  }

  private List<Link> links(List<Syntax> arguments, Task task) {
    List<Link> ends = new ArrayList<>(arguments.size() + 1);
    arguments.forEach(argument -> ends.add(argument(argument, task.cell())));
    if (task.owner() != null) {
      ends.add(task.owner());
    }
    return ends;
  }

  private Link argument(Syntax term, int cell) {
    Link link = written(term);
    if (link == null) {
      link = new Link(term.place(), links++, "");
      tasks.add(new Task(term, cell, link, true));
    }
    return link;
  }

  private @Nullable Link written(Syntax term) {
    if (term instanceof Syntax.Link link && !typedLinks.contains(link.name())) {
      int number = linkNumbers.computeIfAbsent(link.name(), name -> links++);
      return new Link(link.place(), number, link.name());
    }
    return null;
  }
}
