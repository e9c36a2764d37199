package org.chr4j.shell.lmntal.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.shell.compile.InputException;
import org.chr4j.shell.lmntal.check.Template.Link;

/** A link has two ends. In a process one may be missing; in a rule, both must be written. */
final class LinkCondition {
  private LinkCondition() {}

  static void checkProcess(Template process) {
    atMostTwice(process.namedLinks(), "");
  }

  /** A name that is used up in the head may name another link in the body. */
  static void checkRule(Template head, Template body) {
    Map<String, List<Link>> inHead = head.namedLinks();
    Map<String, List<Link>> inBody = body.namedLinks();
    atMostTwice(inHead, " in the head");
    atMostTwice(inBody, " in the body");
    Set<String> names = new LinkedHashSet<>(inHead.keySet());
    names.addAll(inBody.keySet());
    for (String name : names) {
      List<Link> all = new ArrayList<>(inHead.getOrDefault(name, List.of()));
      all.addAll(inBody.getOrDefault(name, List.of()));
      if (all.size() == 1) {
        String hint = inHead.containsKey(name) ? advice("drop", name) : "";
        throw all.get(0)
            .place()
            .error("the link " + name + " occurs only once in its rule, but needs two ends" + hint);
      } else if (all.size() == 3) {
        String hint = inHead.getOrDefault(name, List.of()).size() == 1 ? advice("copy", name) : "";
        throw third(all, " in its rule", hint);
      }
    }
  }

  private static void atMostTwice(Map<String, List<Link>> links, String where) {
    for (List<Link> all : links.values()) {
      if (all.size() > 2) {
        throw third(all, where, "");
      }
    }
  }

  private static InputException third(List<Link> all, String where, String hint) {
    Link third = all.get(2);
    return third
        .place()
        .error(
            "the link %s occurs a third time%s, after %s and %s, but has only two ends%s"
                .formatted(third.name(), where, all.get(0).place(), all.get(1).place(), hint));
  }

  private static String advice(String verb, String name) {
    return "; to %s what it leads to, put int(%s) or ground(%s) in the guard"
        .formatted(verb, name, name);
  }
}
