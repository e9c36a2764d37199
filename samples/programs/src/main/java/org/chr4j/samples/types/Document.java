package org.chr4j.samples.types;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.chr4j.runtime.term.Term;
import org.chr4j.samples.types.checking.CheckingAdaptiveHandler;
import org.chr4j.samples.types.checking.ResolveConstraint;

/**
 * Numbered lines that stay checked while they are edited. A line sees the names that earlier ones
 * define. An edit deletes the labels of one line and tells that line again; the handler redoes what
 * rested on it.
 */
final class Document {
  private static final Comparator<Span> READING_ORDER =
      Comparator.comparingInt(Span::line)
          .thenComparingInt(Span::first)
          .thenComparingInt(Span::last);

  private final CheckingAdaptiveHandler handler = new CheckingAdaptiveHandler();
  private final NavigableMap<Integer, Line> lines = new TreeMap<>();

  /** The labels of spans are negative, so that a line's own label can be its number. */
  private final Map<Integer, Span> spansByLabel = new HashMap<>();

  private int lastSpanLabel;

  /** Sets the line of that positive number. Bad text changes nothing; blank text removes it. */
  void edit(int number, String text) {
    if (text.isBlank()) {
      remove(number);
      return;
    }
    Line line = Parser.parse(number, text);
    line.name().ifPresent(name -> refuseSecondDefinition(number, name));
    remove(number);
    lines.put(number, line);
    handler.assume(number).define(line.value(), new Scope.Top());
    line.name().ifPresent(name -> handler.assume(number).named(name, line.value().at()));
    for (Span span : line.spans()) {
      spansByLabel.put(--lastSpanLabel, span);
      handler.assume(lastSpanLabel).enforced(span);
    }
  }

  int nextNumber() {
    return lines.isEmpty() ? 1 : lines.lastKey() + 1;
  }

  /** Returns expressions whose demands cannot all be met, though any fewer can; or none. */
  List<Span> conflict() {
    return handler.minimalExplanation().stream()
        .filter(spansByLabel::containsKey)
        .map(spansByLabel::get)
        .sorted(READING_ORDER)
        .toList();
  }

  /** Returns a conflict if there is one, else the unknown names if any, else each line's type. */
  List<String> report() {
    if (!handler.isConsistent()) {
      return quote("No type fits all of these:", conflict());
    }
    List<Span> unknown =
        handler.resolveConstraints().stream()
            .map(ResolveConstraint::at)
            .sorted(READING_ORDER)
            .toList();
    return unknown.isEmpty() ? types() : quote("Not defined before their use:", unknown);
  }

  /** Returns the most general type of each line. */
  private List<String> types() {
    Map<Span, Term> types = new HashMap<>();
    handler.typedConstraints().forEach(typed -> types.put(typed.definition(), typed.type()));
    List<String> report = new ArrayList<>();
    for (Line line : lines.values()) {
      Term type = Objects.requireNonNull(types.get(line.value().at()));
      report.add(line.name().orElse(line.text().strip()) + " : " + TypeText.of(type));
    }
    return report;
  }

  private List<String> quote(String heading, List<Span> spans) {
    List<String> report = new ArrayList<>(List.of(heading));
    for (Span span : spans) {
      Line line = Objects.requireNonNull(lines.get(span.line()));
      report.add("  %-8s %s".formatted(span, line.quote(span)));
    }
    return report;
  }

  private void remove(int number) {
    List<Integer> labels = new ArrayList<>(List.of(number));
    spansByLabel.forEach(
        (label, span) -> {
          if (span.line() == number) {
            labels.add(label);
          }
        });
    handler.delete(labels);
    labels.forEach(spansByLabel::remove);
    lines.remove(number);
  }

  private void refuseSecondDefinition(int number, String name) {
    lines.forEach(
        (other, line) -> {
          if (other != number && line.name().filter(name::equals).isPresent()) {
            throw new IllegalArgumentException(
                "%s: line %s already defines %s".formatted(number, other, name));
          }
        });
  }
}
