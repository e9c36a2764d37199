package org.chr4j.runtime.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Draws a derivation in text that grows no faster than the number of its constraints. */
final class DerivationPrinter {
  /** A deeper branch starts again at the margin, or a long chain would be mostly indentation. */
  private static final int MAX_DEPTH = 16;

  /** Its subject is a derivation, an observation or plain text. */
  private record Line(Object subject, String lead, String leadBelow, int depth) {}

  private final StringJoiner out = new StringJoiner("\n");
  private final Set<Long> drawn = new HashSet<>();
  private final Set<Long> postponed = new HashSet<>();
  private final Deque<Derivation> roots = new ArrayDeque<>();

  private DerivationPrinter() {}

  static String print(Derivation root) {
    DerivationPrinter printer = new DerivationPrinter();
    printer.drawTree(root);
    while (!printer.roots.isEmpty()) {
      Derivation next = printer.roots.remove();
      printer.postponed.remove(next.constraint().number());
      printer.out.add("");
      printer.drawTree(next);
    }
    return printer.out.toString();
  }

  private void drawTree(Derivation root) {
    Deque<Line> lines = new ArrayDeque<>();
    lines.push(new Line(root, "", "", 0));
    while (!lines.isEmpty()) {
      Line line = lines.pop();
      List<?> below = draw(line);
      for (int i = below.size() - 1; i >= 0; i--) {
        boolean last = i == below.size() - 1;
        lines.push(
            new Line(
                below.get(i),
                line.leadBelow + (last ? "`- " : "+- "),
                line.leadBelow + (last ? "   " : "|  "),
                line.depth + 1));
      }
    }
  }

  /** Draws a line, and returns the subjects of those that hang from it. */
  private List<?> draw(Line line) {
    List<Object> below = new ArrayList<>();
    if (line.subject instanceof Derivation derivation) {
      String reference = referenceFor(derivation, line.depth);
      out.add(line.lead + derivation.headline() + reference);
      if (reference.isEmpty()) {
        below.addAll(derivation.premises());
        below.addAll(derivation.observations());
      }
    } else if (line.subject instanceof Observation observation) {
      out.add(line.lead + observation.headline());
      below.addAll(observation.members());
      if (observation.omitted() > 0) {
        below.add("and " + observation.omitted() + " more");
      }
    } else {
      out.add(line.lead + line.subject);
    }
    return below;
  }

  /** Returns where a derivation's premises are drawn, or nothing if they are to follow it. */
  private String referenceFor(Derivation derivation, int depth) {
    long number = derivation.constraint().number();
    if (derivation.premises().isEmpty()) {
      return "";
    }
    if (drawn.contains(number)) {
      return " (see above)";
    }
    if (depth < MAX_DEPTH && !postponed.contains(number)) {
      drawn.add(number);
      return "";
    }
    if (postponed.add(number)) {
      roots.add(derivation);
    }
    return " (see below)";
  }
}
