package org.chr4j.runtime.trace;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Assembles the page from its resources. Users' text reaches it only as JSON data, which the
 * scripts show as text nodes.
 */
final class HtmlPage {
  private static final List<String> SCRIPTS = List.of("run.js", "layout.js", "graph.js", "page.js");

  private HtmlPage() {}

  static String of(
      String title,
      List<RuleOutline> rules,
      List<RuleCount> counts,
      Journal journal,
      String notice) {
    List<Object> ruleData = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      ruleData.add(describe(rules.get(i), counts.get(i)));
    }
    StringBuilder data = new StringBuilder();
    Json.write(
        Json.object(
            "title", title,
            "notice", notice,
            "rules", ruleData,
            "initial", describe(journal.initialStore()),
            "events", journal.events().stream().map(HtmlPage::describe).toList()),
        data);
    // The data goes in last, so that nothing in it is taken for a placeholder.
    return resource("page.html")
        .replace("/*STYLE*/", resource("page.css"))
        .replace(
            "/*SCRIPT*/", SCRIPTS.stream().map(HtmlPage::resource).collect(Collectors.joining()))
        .replace("/*DATA*/", data);
  }

  private static Object describe(RuleOutline rule, RuleCount count) {
    return Json.object(
        "name", rule.name(),
        "text", rule.text(),
        "heads", rule.heads(),
        "tries", count.tries(),
        "firings", count.firings());
  }

  private static Object describe(TraceEvent event) {
    if (event instanceof TraceEvent.Activation it) {
      return Json.object("is", "add", "it", describe(it.constraint()), "by", it.firing());
    }
    if (event instanceof TraceEvent.Waking it) {
      return Json.object("is", "wake", "it", describe(it.constraint()));
    }
    if (event instanceof TraceEvent.Removal it) {
      return Json.object("is", "remove", "it", describe(it.constraint()));
    }
    if (event instanceof TraceEvent.Firing it) {
      return Json.object(
          "is", "fire",
          "number", it.number(),
          "rule", it.ruleIndex(),
          "kept", describe(it.kept()),
          "removed", describe(it.removed()),
          "match", it.match());
    }
    if (event instanceof TraceEvent.Binding it) {
      return Json.object("is", "bind", "text", it.text(), "changed", describe(it.changed()));
    }
    if (event instanceof TraceEvent.Undoing it) {
      return Json.object(
          "is", "undo",
          "dropped", describe(it.dropped()),
          "restored", describe(it.restored()),
          "changed", describe(it.changed()));
    }
    return Json.object("is", "fail", "rule", ((TraceEvent.Failure) event).rule());
  }

  private static Object describe(List<Snapshot> constraints) {
    return constraints.stream().map(HtmlPage::describe).toList();
  }

  private static Object describe(Snapshot constraint) {
    return List.of(constraint.number(), constraint.text());
  }

  private static String resource(String name) {
    try (InputStream in = HtmlPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the runtime's jar lacks the trace page's " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the trace page's " + name, e);
    }
  }
}
