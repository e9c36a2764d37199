package org.chr4j.runtime.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Draws a derivation in text that grows no faster than the number of its constraints. */
final class DerivationPrinter {
  /** A deeper branch starts again at the margin, or a long chain would be mostly indentation. */
  private static final int MAX_DEPTH = 16;

  private record Line(Derivation derivation, String lead, String leadBelow, int depth) {}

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
      String reference = referenceFor(line);
      out.add(line.lead + line.derivation.headline() + reference);
      List<Derivation> premises = reference.isEmpty() ? line.derivation.premises() : List.of();
      for (int i = premises.size() - 1; i >= 0; i--) {
        boolean last = i == premises.size() - 1;
        lines.push(
            new Line(
                premises.get(i),
                line.leadBelow + (last ? "`- " : "+- "),
                line.leadBelow + (last ? "   " : "|  "),
                line.depth + 1));
      }
    }
  }

  /** Returns where the line's premises are drawn, or nothing if they are to follow it. */
  private String referenceFor(Line line) {
    long number = line.derivation.constraint().number();
    if (line.derivation.premises().isEmpty()) {
      return "";
    }
    if (drawn.contains(number)) {
      return " (see above)";
    }
    if (line.depth < MAX_DEPTH && !postponed.contains(number)) {
      drawn.add(number);
      return "";
    }
    if (postponed.add(number)) {
      roots.add(line.derivation);
    }
    return " (see below)";
  }
}
