package org.chr4j.runtime.trace;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Writes the derivation graph in DOT: boxes for constraints, and ellipses for firings. */
final class Graphviz {
  private static final String STORED = "";
  private static final String REMOVED = ", fillcolor=\"#eeeeee\", color=\"#999999\"";
  private static final String UNDONE = ", style=\"rounded,dashed\", color=\"#999999\"";

  /** The first text of each constraint, and its style by how it ended. */
  private final Map<Long, String> texts = new LinkedHashMap<>();

  private final Map<Long, String> styles = new HashMap<>();
  private final Set<Long> firings = new HashSet<>();
  private final Set<String> statements = new LinkedHashSet<>();

  private Graphviz() {}

  static String of(Journal journal, String notice) {
    Graphviz graph = new Graphviz();
    journal.initialStore().forEach(constraint -> graph.note(constraint, STORED));
    journal.events().forEach(graph::take);
    StringBuilder out = new StringBuilder("digraph trace {\n");
    if (!notice.isEmpty()) {
      out.append("  label=").append(quote(notice)).append("; labelloc=t;\n");
    }
    out.append("  node [shape=box, style=\"rounded,filled\", fontname=monospace,");
    out.append(" fillcolor=\"#e3f2e6\"];\n");
    graph.texts.forEach(
        (number, text) ->
            out.append("  c" + number + " [label=" + quote(text) + graph.styles.get(number))
                .append("];\n"));
    graph.statements.forEach(statement -> out.append("  ").append(statement).append(";\n"));
    return out.append("}\n").toString();
  }

  private void take(TraceEvent event) {
    if (event instanceof TraceEvent.Activation activation) {
      note(activation.constraint(), STORED);
      if (firings.contains(activation.firing())) {
        statements.add("f" + activation.firing() + " -> c" + activation.constraint().number());
      }
    } else if (event instanceof TraceEvent.Firing firing) {
      take(firing);
    } else if (event instanceof TraceEvent.Removal removal) {
      note(removal.constraint(), REMOVED);
    } else if (event instanceof TraceEvent.Undoing undoing) {
      undoing.dropped().forEach(constraint -> note(constraint, UNDONE));
      undoing.restored().forEach(constraint -> note(constraint, STORED));
    }
  }

  private void take(TraceEvent.Firing firing) {
    String name = "f" + firing.number();
    firings.add(firing.number());
    statements.add(
        name
            + " [shape=ellipse, fillcolor=\"#e4e9fb\", label="
            + quote(firing.number() + ": " + firing.rule())
            + "]");
    for (Snapshot head : firing.kept()) {
      statements.add("c" + head.number() + " -> " + name);
    }
    for (Snapshot head : firing.removed()) {
      statements.add("c" + head.number() + " -> " + name + " [color=\"#c2372f\", style=dashed]");
    }
  }

  private void note(Snapshot constraint, String style) {
    texts.putIfAbsent(constraint.number(), constraint.toString());
    styles.put(constraint.number(), style);
  }

  /** Graphviz reads both backslash escapes and HTML entities in a label. */
  private static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '"', '\\' -> out.append('\\').appendCodePoint(c);
                case '&' -> out.append("&amp;");
                case '\n' -> out.append("\\n");
                default -> out.appendCodePoint(isPrintable(c) ? c : 0xFFFD);
              }
            });
    return out.append('"').toString();
  }

  private static boolean isPrintable(int c) {
    return !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
  }
}
