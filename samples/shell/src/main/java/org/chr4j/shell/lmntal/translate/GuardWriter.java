package org.chr4j.shell.lmntal.translate;

import static org.chr4j.shell.lmntal.translate.Chr.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.shell.lmntal.check.Guard;
import org.chr4j.shell.lmntal.check.Head;
import org.chr4j.shell.lmntal.check.Rule;

/** Writes the CHR guard of a rule: its own tests, and what its head demands beyond a join. */
final class GuardWriter {
  private final Head head;
  private final Guard guard;
  private final Variables names;
  private final List<String> goals = new ArrayList<>();

  private GuardWriter(Rule rule) {
    this.head = rule.head();
    this.guard = rule.guard();
    this.names = new Variables(guard);
  }

  static List<String> write(Rule rule) {
    GuardWriter writer = new GuardWriter(rule);
    for (int atom = 0; atom < rule.head().atoms().size(); atom++) {
      writer.ports(atom);
    }
    rule.guard().conditions().forEach(writer::condition);
    for (int cell = 1; cell < rule.head().cells().size(); cell++) {
      writer.cell(cell);
    }
    List<Guard.Value> unique = rule.guard().unique();
    if (unique != null) {
      writer.ask("isFirstTime", writer.names.tuple(unique));
    }
    return writer.goals;
  }

  private void ports(int index) {
    Head.Atom atom = head.atoms().get(index);
    for (int at = 0; at < atom.ports().size(); at++) {
      Head.Port port = atom.ports().get(at);
      if (port.data() == null) {
        requireFree(port.link());
      } else if (port.data() instanceof Guard.Variable variable && guard.isGraph(variable.name())) {
        String graph = names.typed(variable.name());
        List<String> matched = head.atomsIn(atom.cell()).stream().map(names::atom).toList();
        goals.add(graph + " is " + call(names.probe() + ".ground", names.atom(index), at, matched));
        goals.add(graph + ".exists()");
      } else {
        if (port.data() instanceof Guard.Variable variable) {
          requireType(variable.name());
        }
        requireUnmatched(port.link(), index);
      }
    }
  }

  /** A link with one end in the head must lead out of all the head's membranes. */
  private void requireFree(int link) {
    List<Integer> ends = head.ends(link);
    for (int outermost : head.cellsIn(0)) {
      if (ends.size() == 1 && head.isWithin(ends.get(0), outermost)) {
        ask("leaves", names.link(link), names.cell(outermost));
      }
    }
  }

  private void requireType(String context) {
    String value = names.typed(context);
    goals.add(
        switch (Objects.requireNonNull(guard.types().get(context))) {
          case INT -> call("integer", value);
          case FLOAT -> call("float", value);
          case STRING -> call(names.probe() + ".isString", value);
          case UNARY, GROUND -> call("atomic", value);
        });
  }

  /** The unary atom at the end of a link must not also be one of the head's own atoms. */
  private void requireUnmatched(int link, int owner) {
    for (int other : head.atomsIn(head.atoms().get(owner).cell())) {
      List<Head.Port> ports = head.atoms().get(other).ports();
      if (other != owner && ports.size() == 1) {
        goals.add(names.link(link) + " \\== " + names.link(ports.get(0).link()));
      }
    }
  }

  private void condition(Guard.Condition condition) {
    if (condition instanceof Guard.Comparison test) {
      boolean identity = test.operator().equals("=:=") && isInt(test.left()) && isInt(test.right());
      goals.add(
          operand(test.left())
              + " "
              + (identity ? "==" : test.operator())
              + " "
              + operand(test.right()));
    } else if (condition instanceof Guard.Equality test) {
      goals.add(
          evaluated(test.left()) + (test.wanted() ? " == " : " \\== ") + evaluated(test.right()));
    } else if (condition instanceof Guard.Definition definition) {
      boolean computed = definition.value() instanceof Guard.Operation;
      goals.add(
          names.typed(definition.name())
              + (computed ? " is " : " = ")
              + operand(definition.value()));
      if (!computed) {
        requireType(definition.name());
      }
    }
  }

  private boolean isInt(Guard.Value value) {
    return value instanceof Guard.Variable variable
        && guard.types().get(variable.name()) == Guard.Type.INT;
  }

  /** Writes an operand for a place in which CHR would not compute it. */
  private String evaluated(Guard.Value value) {
    String text = operand(value);
    if (!(value instanceof Guard.Operation)) {
      return text;
    }
    String result = "T" + goals.size();
    goals.add(result + " is " + text);
    return result;
  }

  /** Writes an operand, after tests that make a division by zero fail and not throw. */
  private String operand(Guard.Value value) {
    if (value instanceof Guard.Operation operation) {
      List<String> operands = operation.operands().stream().map(this::operand).toList();
      if (Set.of("/", "//", "rem").contains(operation.function())) {
        goals.add(operands.get(1) + " =\\= 0");
      }
    }
    return names.value(value);
  }

  private void cell(int number) {
    Head.Cell cell = head.cells().get(number);
    if (cell.ruleContext() == null) {
      ask("hasNoRules", names.cell(number));
    }
    Head.Context context = cell.context();
    if (context == null) {
      ask("holdsOnly", names.cell(number), atomCount(number), head.cellsIn(number).size());
      return;
    }
    List<String> matched = new ArrayList<>();
    portsIn(number)
        .filter(port -> port.data() == null)
        .forEach(port -> matched.add(names.link(port.link())));
    head.cellsIn(number).forEach(inner -> matched.add(names.cell(inner)));
    String rest = names.rest(number);
    goals.add(rest + " is " + call(names.probe() + ".rest", names.cell(number), matched));
    for (int link : context.links()) {
      ask("isFreeIn", names.link(link), rest);
      if (cell.parent() != 0) {
        requireFree(link);
      }
    }
    if (!context.open()) {
      ask("hasFreeLinks", rest, context.links().size());
    }
  }

  private String atomCount(int cell) {
    int single = head.atomsIn(cell).size();
    StringBuilder graphs = new StringBuilder();
    for (Head.Port port : portsIn(cell).toList()) {
      if (port.data() instanceof Guard.Variable variable && guard.isGraph(variable.name())) {
        graphs.append(" + ").append(names.typed(variable.name())).append(".size()");
      } else if (port.data() != null) {
        single++;
      }
    }
    return single + graphs.toString();
  }

  private Stream<Head.Port> portsIn(int cell) {
    return head.atomsIn(cell).stream().flatMap(atom -> head.atoms().get(atom).ports().stream());
  }

  private void ask(String question, Object... arguments) {
    goals.add(call(names.probe() + "." + question, arguments));
  }
}
