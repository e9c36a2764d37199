package org.chr4j.shell.lmntal.translate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chr4j.shell.lmntal.check.Guard;
import org.chr4j.shell.lmntal.check.Head;
import org.chr4j.shell.lmntal.check.Rule;
import org.chr4j.shell.lmntal.check.Template;
import org.chr4j.shell.lmntal.syntax.Syntax;

/** Writes the CHR body of a rule: orders that take the match apart, and build the right side. */
final class BodyWriter {
  /** A longer right side is built from its template, as the JVM limits the size of a method. */
  private static final int MOST_PARTS = 200;

  private final Rule rule;
  private final Head head;
  private final Template body;
  private final Variables names;
  private final boolean fromTemplate;
  private final List<String> goals = new ArrayList<>();

  private BodyWriter(Rule rule, Variables names) {
    this.rule = rule;
    this.head = rule.head();
    this.body = rule.body();
    this.names = names;
    this.fromTemplate =
        body.atoms().stream().mapToInt(atom -> 1 + atom.links().size()).sum()
                + body.cells().size()
                + body.connectors().size()
                + body.rules().size()
            > MOST_PARTS;
  }

  /** Contexts are copied while they are still apart from all else, and so before any is moved. */
  static List<String> write(Rule rule, Variables names) {
    BodyWriter writer = new BodyWriter(rule, names);
    writer.removeAtoms();
    writer.openCells();
    writer.reuseCells();
    writer.placeContexts(false);
    writer.buildPlainItems();
    writer.placeTypedContexts();
    writer.placeContexts(true);
    writer.placeRuleContexts();
    rule.body().aggregates().forEach(writer::aggregate);
    return writer.goals;
  }

  private void removeAtoms() {
    List<Guard.Value> unique = rule.guard().unique();
    if (unique != null) {
      order("remember", names.tuple(unique));
    }
    order("consume", IntStream.range(0, head.atoms().size()).mapToObj(names::atom).toList());
    for (Head.Atom atom : head.atoms()) {
      for (Head.Port port : atom.ports()) {
        if (port.data() instanceof Guard.Variable data && rule.guard().isGraph(data.name())) {
          if (body.contextsNamed(data.name()).isEmpty()) {
            order("discardGround", names.typed(data.name()));
          } else if (atom.cell() != 0) {
            order("liftGround", names.typed(data.name()));
          }
        } else if (port.data() != null) {
          order("discardUnary", names.link(port.link()));
        }
      }
    }
  }

  private void openCells() {
    for (int cell = 1; cell < head.cells().size(); cell++) {
      List<String> crossings = new ArrayList<>();
      for (int link : head.linksLeaving(cell)) {
        crossings.add(names.crossing(cell, link));
      }
      order("detach", names.cell(cell), crossings);
    }
    head.contexts()
        .forEach(
            (cell, context) -> {
              context.links().forEach(link -> order("cut", names.rest(cell), names.link(link)));
              String bundle = context.bundle();
              if (bundle != null && !rule.bundles().isSettled(context.name())) {
                order("cutBundle", names.rest(cell), bundle(bundle));
              }
            });
  }

  /** A new cell that receives a context is made of the old one, which saves moving its contents. */
  private void reuseCells() {
    Map<Integer, List<String>> received = new TreeMap<>();
    Set<Integer> excluded = new HashSet<>(Set.of(0));
    head.contexts()
        .forEach(
            (cell, context) -> {
              List<Template.Context> uses = body.contextsNamed(context.name());
              for (Template.Context use : uses) {
                if (isLast(use, uses)) {
                  received
                      .computeIfAbsent(use.cell(), key -> new ArrayList<>())
                      .add(names.cell(cell));
                } else {
                  excluded.add(use.cell());
                }
              }
            });
    received.keySet().removeAll(excluded);
    received.forEach((cell, old) -> order("reuse", cell, old));
  }

  /** The last use of a context gets the original, and the others get copies. */
  private void placeContexts(boolean originals) {
    head.contexts()
        .forEach(
            (cell, context) -> {
              List<Template.Context> uses = body.contextsNamed(context.name());
              for (Template.Context use : uses) {
                if (isLast(use, uses) == originals) {
                  order(
                      originals ? "move" : "copy",
                      names.rest(cell),
                      cell(use.cell()),
                      freeLinks(use));
                }
              }
            });
  }

  private List<String> freeLinks(Template.Context use) {
    List<String> links = new ArrayList<>(links(use.links()));
    Syntax.Bundle bundle = use.bundle();
    if (bundle != null && !rule.bundles().isSettled(use.name())) {
      links.add(0, bundle(bundle.name()));
    }
    return links;
  }

  private void buildPlainItems() {
    if (fromTemplate) {
      body.namedLinks().values().stream()
          .map(occurrences -> occurrences.get(0))
          .filter(link -> head.inherited().containsKey(link.name()))
          .forEach(link -> order("connect", link(link), fresh("link", link.number())));
      order("buildTemplate");
      return;
    }
    for (int cell = 1; cell < body.cells().size(); cell++) {
      order("nest", cell(cell), cell(body.cells().get(cell).parent()));
    }
    for (Template.Atom atom : body.atoms()) {
      order(
          atom.nested() ? "term" : "atom",
          cell(atom.cell()),
          Chr.literal(atom.name()),
          links(atom.links()));
    }
    body.connectors().forEach(joint -> order("connect", link(joint.left()), link(joint.right())));
    body.rules().forEach(inner -> order("rule", cell(inner.cell()), inner.rule()));
  }

  private void placeTypedContexts() {
    for (Template.Context use : body.contexts()) {
      if (rule.guard().types().containsKey(use.name())) {
        String order = "term";
        if (rule.guard().isGraph(use.name())) {
          order = isLast(use, body.contextsNamed(use.name())) ? "moveGround" : "copyGround";
        }
        order(order, cell(use.cell()), names.typed(use.name()), links(use.links()));
      }
    }
  }

  private void placeRuleContexts() {
    for (int cell = 1; cell < head.cells().size(); cell++) {
      String name = head.cells().get(cell).ruleContext();
      List<Template.RuleContext> uses =
          body.ruleContexts().stream().filter(use -> use.name().equals(name)).toList();
      for (Template.RuleContext use : uses) {
        order(isLast(use, uses) ? "moveRules" : "copyRules", names.cell(cell), cell(use.cell()));
      }
    }
  }

  private void aggregate(Template.Aggregate aggregate) {
    List<String> bundles = aggregate.bundles().stream().map(each -> bundle(each.name())).toList();
    head.contexts()
        .forEach(
            (cell, context) -> {
              if (context.name().equals(rule.bundles().source(aggregate))) {
                order(
                    "aggregate",
                    cell(aggregate.cell()),
                    Chr.literal(aggregate.name()),
                    names.rest(cell),
                    bundles);
              }
            });
  }

  private String cell(int number) {
    return number == 0 ? names.cell(0) : fresh("cell", number);
  }

  private List<String> links(List<Template.Link> links) {
    return links.stream().map(this::link).toList();
  }

  private String link(Template.Link link) {
    Integer inherited = head.inherited().get(link.name());
    return inherited != null ? names.link(inherited) : fresh("link", link.number());
  }

  private String bundle(String name) {
    return fresh("bundle", rule.bundles().number(name));
  }

  private String fresh(String kind, int number) {
    return Chr.call(names.rewrite() + "." + kind, number);
  }

  private void order(String method, Object... arguments) {
    goals.add(Chr.call(names.rewrite() + "." + method, arguments));
  }

  private static boolean isLast(Object use, List<?> uses) {
    return use == uses.get(uses.size() - 1);
  }
}
