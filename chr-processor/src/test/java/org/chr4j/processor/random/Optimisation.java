package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the compiler does for speed, and how each shows in the output of {@code -Achr.explain}. */
enum Optimisation {
  LATE_STORAGE("stored after \\d+ of"),
  NEVER_STORED(": never stored"),
  SHADOWED_OCCURRENCE("left out: rule \\w+ always removes"),
  PARTNER_NEVER_STORED("left out: \\S+ is never stored"),
  FALSE_GUARD("left out: its guard is always false"),
  MIRRORED_OCCURRENCE("matches the same constraints and removes the active one"),
  NARROWED_WATCH("woken by .*", true),
  JOIN_ORDER("(?<=for partner\\d in )\\w+", true),
  HOISTED_GUARD("test [^.\\n]* (<|<=|>|>=|!=) [^.\\n]*\\n *for "),
  SOLVED_KEY("for partner.* by .* = .* [-+] "),
  /** A look-up by one argument, though another is a known constant. */
  SHARED_INDEX(
      "for (partner\\d) in \\S+ by (\\w+) = .*\\n( *(let|test) .*\\n)*? *test \\1\\.(?!\\2)\\w+ == [a\\d]\\n"),
  RETURNED_OUTPUT("let \\w+ = result"),
  UPDATE_IN_PLACE("in place to"),
  SWITCH("switch on"),
  TAIL_LOOP("loop with"),
  HISTORY_BY_AGE("\\.id < self\\.id"),
  HISTORY_ON_DEMAND("history admit"),
  HISTORY_ABSORBED("history absorbed"),
  DEAF_OCCURRENCE("skipped on waking"),
  LISTED_ROWS("pool/1: .*\\n *kept as listed rows"),
  KEYED_ROWS("kept as keyed rows"),
  UNIQUE_ROWS("kept as unique rows"),
  FUSED_OCCURRENCES("evict partner"),
  TESTS_FIRST("if the body succeeds"),
  RECIPROCAL("let reciprocal"),
  /** A call that could unwind the stack would end its part of the body. */
  LEAF_CALL("\\n( +)tell .*\\)\\n\\1(tell|unify|effect) ");

  private final Pattern sign;
  private final boolean byComparison;

  Optimisation(String sign) {
    this(sign, false);
  }

  Optimisation(String sign, boolean byComparison) {
    this.sign = Pattern.compile(sign);
    this.byComparison = byComparison;
  }

  /**
   * Returns whether this shows in a plan, given the plan of the same program when not optimised.
   */
  boolean showsIn(String plan, String unoptimised) {
    if (!byComparison) {
      return sign.matcher(plan).find();
    }
    Map<String, List<String>> before = signsByTitle(unoptimised);
    return signsByTitle(plan).entrySet().stream()
        .anyMatch(part -> !part.getValue().equals(before.get(part.getKey())));
  }

  /**
   * Drops from a plan the occurrences of rules that did not fire, and the fixed rules for diving.
   */
  static String exercised(String plan, Set<String> firedRules) {
    return Pattern.compile("\\n( +)rule r(\\d+), head \\d, on .*(\\n\\1 .*)*+")
        .matcher(plan.split(ProgramGenerator.DIVE.name() + "/1: ", -1)[0])
        .replaceAll(
            block ->
                firedRules.contains(block.group(2)) ? Matcher.quoteReplacement(block.group()) : "");
  }

  /** Groups the signs by the constraint or the occurrence under which they are printed. */
  private Map<String, List<String>> signsByTitle(String plan) {
    Map<String, List<String>> signs = new HashMap<>();
    String title = "";
    for (String line : plan.lines().map(String::strip).toList()) {
      if (line.matches("\\w+/\\d+: .*|rule \\w+, head.*")) {
        title = line.replaceFirst("(:|, on ).*", "");
      }
      Matcher found = sign.matcher(line);
      if (found.find()) {
        signs.computeIfAbsent(title, unused -> new ArrayList<>()).add(found.group());
      }
    }
    return signs;
  }
}
