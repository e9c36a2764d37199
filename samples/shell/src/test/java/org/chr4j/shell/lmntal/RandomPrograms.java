package org.chr4j.shell.lmntal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.chr4j.shell.lmntal.Soup.Check;
import org.chr4j.shell.lmntal.Soup.Context;
import org.chr4j.shell.lmntal.Soup.Law;
import org.chr4j.shell.lmntal.Soup.Local;
import org.chr4j.shell.lmntal.Soup.Node;

/** Makes rules, and processes in which they have much to do. */
final class RandomPrograms {
  private static final List<String> FUNCTORS =
      List.of("a0", "a0", "b1", "b1", "11", "21", "+1", "d2", "d2", "e3");

  /** An argument that has no link yet. */
  private record Slot(List<String> links, int index) {
    void fill(String name) {
      links.set(index, name);
    }
  }

  private final Random random;
  private final List<Law> outer = new ArrayList<>();
  private final List<Law> inner = new ArrayList<>();
  private int names;
  private int ranks;

  RandomPrograms(long seed) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    for (int i = 0; i < 6; i++) {
      (i < 4 ? outer : inner).add(law(true));
    }
  }

  /** Returns a new process. Its text starts with the same rules each time. */
  Soup process() {
    Soup root = new Soup();
    List<Slot> slots = new ArrayList<>();
    Soup workshop = new Soup();
    root.cells.add(workshop);
    outer.forEach(law -> root.rules.add(new Local(law, Set.of())));
    inner.forEach(law -> workshop.rules.add(new Local(law, Set.of())));
    for (int i = 0; i < 3; i++) {
      plant(pick(outer).head(), root, new HashMap<>(), slots);
    }
    plant(pick(inner).head(), workshop, new HashMap<>(), slots);
    scatter(root, 2, slots);
    wire(root, slots, List.of());
    return root;
  }

  /** Adds something that is much like a head. */
  private void plant(Soup pattern, Soup target, Map<String, Slot> open, List<Slot> slots) {
    List<Node> nodes = new ArrayList<>(pattern.nodes);
    for (Context context : pattern.contexts) {
      context.links().forEach(link -> nodes.add(new Node("b", List.of(link))));
      scatter(target, random.nextInt(3), slots);
    }
    for (Node node : nodes) {
      boolean compound = node.isTyped() && random.nextInt(3) == 0;
      String name = compound ? "d" : node.isTyped() ? pick(List.of("1", "2", "b")) : node.name();
      List<String> links = slots(node.links().size() + (compound ? 1 : 0), slots);
      target.nodes.add(new Node(name, links));
      for (int i = 0; i < node.links().size(); i++) {
        Slot other = open.put(node.links().get(i), new Slot(links, i));
        if (other != null) {
          join(other, new Slot(links, i), slots);
        }
      }
      if (compound && random.nextBoolean()) {
        List<String> leaf = slots(1, slots);
        target.nodes.add(new Node("1", leaf));
        join(new Slot(leaf, 0), new Slot(links, 1), slots);
      }
    }
    for (Soup cell : pattern.cells) {
      target.cells.add(new Soup());
      plant(cell, target.cells.get(target.cells.size() - 1), open, slots);
    }
  }

  private Law law(boolean mayMakeRules) {
    int rank = ranks++;
    Soup head = new Soup();
    List<Slot> slots = new ArrayList<>();
    List<Check> guard = new ArrayList<>();
    List<String> typed = new ArrayList<>();
    pattern(head, 0, slots, typed);
    typed.forEach(
        name ->
            guard.add(new Check(pick(List.of("int", "unary", "ground", "ground")), List.of(name))));
    if (typed.size() > 1 && random.nextBoolean()) {
      guard.add(new Check(pick(List.of("<", "=", "\\=")), typed.subList(0, 2)));
    }
    if (random.nextInt(4) == 0) {
      guard.add(new Check("uniq", typed));
    }
    Collections.shuffle(slots, random);
    while (slots.size() > 1 && random.nextInt(3) == 0) {
      Slot one = slots.get(0);
      Slot other = slots.get(1);
      if (one.links == other.links) {
        break;
      }
      join(one, other, slots);
    }
    slots.forEach(slot -> slot.fill(name("X")));
    return new Law(rank, head, guard, body(head, typed, mayMakeRules));
  }

  private void pattern(Soup cell, int depth, List<Slot> slots, List<String> typed) {
    int cells = depth < 2 && random.nextInt(2 + 2 * depth) == 0 ? 1 + random.nextInt(3) / 2 : 0;
    int first = slots.size();
    for (int i = random.nextInt(2) + (depth == 0 && cells == 0 ? 1 : 0); i > 0; i--) {
      atom(cell, slots);
    }
    for (Slot slot : List.copyOf(slots.subList(first, slots.size()))) {
      if (random.nextInt(3) == 0) {
        typed.add(name("$t"));
        List<String> link = slots(1, slots);
        cell.nodes.add(new Node(typed.get(typed.size() - 1), link));
        join(slot, new Slot(link, 0), slots);
      }
    }
    if (depth > 0 && random.nextInt(4) > 0) {
      String bundle = random.nextInt(3) > 0 ? name("*B") : "";
      cell.contexts.add(
          new Context(
              name("$p"), slots(random.nextInt(4) / 2 + random.nextInt(6) / 5, slots), bundle));
    }
    if (depth > 0 && random.nextInt(3) > 0) {
      cell.ruleContexts.add(name("@r"));
    }
    for (int i = 0; i < cells; i++) {
      cell.cells.add(new Soup());
      pattern(cell.cells.get(i), depth + 1, slots, typed);
    }
  }

  private Soup body(Soup head, List<String> typed, boolean mayMakeRules) {
    Soup body = new Soup();
    List<Slot> slots = new ArrayList<>();
    scatter(body, random.nextInt(4), slots);
    List<Soup> cells = body.all().toList();
    for (String name : typed) {
      repeat(() -> pick(cells).nodes.add(new Node(name, slots(1, slots))));
    }
    for (Soup matched : head.all().toList()) {
      matched.ruleContexts.forEach(name -> repeat(() -> pick(cells).ruleContexts.add(name)));
      matched.contexts.forEach(context -> use(context, cells, slots));
    }
    if (random.nextInt(3) == 0) {
      pick(cells).nodes.add(new Node("=", slots(2, slots)));
    }
    if (mayMakeRules && random.nextInt(8) == 0) {
      pick(cells).rules.add(new Local(law(false), Set.of()));
    }
    wire(body, slots, List.copyOf(head.freeLinks()));
    return body;
  }

  /** Drops, keeps or copies a context, with an aggregate that ends or forks its bundle. */
  private void use(Context context, List<Soup> cells, List<Slot> slots) {
    boolean plain = context.bundle().isEmpty() || random.nextBoolean();
    List<String> bundles = new ArrayList<>(List.of(context.bundle()));
    Runnable once =
        () -> {
          bundles.add(plain ? context.bundle() : name("*C"));
          List<String> links = slots(context.links().size(), slots);
          pick(cells)
              .contexts
              .add(new Context(context.name(), links, bundles.get(bundles.size() - 1)));
        };
    if (plain && !context.bundle().isEmpty()) {
      once.run();
    } else {
      repeat(once);
    }
    if (!plain) {
      pick(cells).nodes.add(new Node(List.of("b", "d", "e").get(bundles.size() - 1), bundles));
    }
  }

  private void scatter(Soup cell, int items, List<Slot> slots) {
    for (int i = 0; i < items; i++) {
      if (random.nextInt(3) == 0) {
        cell.cells.add(new Soup());
        scatter(cell.cells.get(cell.cells.size() - 1), random.nextInt(3), slots);
      } else {
        atom(cell, slots);
      }
    }
  }

  /** Gives the inherited links one end each, and joins the other arguments in pairs. */
  private void wire(Soup soup, List<Slot> slots, List<String> inherited) {
    while (slots.size() < inherited.size() || (slots.size() - inherited.size()) % 2 == 1) {
      soup.nodes.add(new Node(pick(List.of("b", "1", "2")), slots(1, slots)));
    }
    Collections.shuffle(slots, random);
    inherited.forEach(name -> slots.remove(0).fill(name));
    while (!slots.isEmpty()) {
      join(slots.get(0), slots.get(1), slots);
    }
  }

  private void atom(Soup cell, List<Slot> slots) {
    String functor = pick(FUNCTORS);
    cell.nodes.add(new Node(functor.substring(0, 1), slots(functor.charAt(1) - '0', slots)));
  }

  private void join(Slot one, Slot other, List<Slot> slots) {
    String link = name("L");
    for (Slot slot : List.of(one, other)) {
      slots.removeIf(open -> open.links == slot.links && open.index == slot.index);
      slot.fill(link);
    }
  }

  private static List<String> slots(int count, List<Slot> slots) {
    List<String> links = new ArrayList<>(Collections.nCopies(count, ""));
    IntStream.range(0, count).forEach(index -> slots.add(new Slot(links, index)));
    return links;
  }

  private void repeat(Runnable action) {
    for (int i = pick(List.of(0, 1, 1, 2)); i > 0; i--) {
      action.run();
    }
  }

  private String name(String prefix) {
    return prefix + names++;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
