package org.chr4j.runtime.trace;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.view.Finding;
import org.chr4j.runtime.view.Match;

/**
 * What a rule found for an aggregate or an absence.
 *
 * @param text the aggregate or the absence, as written
 * @param value the text of the aggregate's value, if it has one; {@code true} for an absence that
 *     holds and {@code false} for one that is blocked
 * @param members the oldest of the constraints that it ranges over, or that block it; ten at most
 * @param omitted how many more there are
 */
public record Observation(
    String text, Optional<String> value, List<Derivation> members, int omitted) {
  private static final int MOST_MEMBERS = 10;

  /** Makes an observation with a copy of the members. */
  public Observation {
    members = List.copyOf(members);
  }

  /**
   * Describes the latest finding for each view, as those before it were for other list elements.
   */
  static List<Observation> of(List<Finding> findings, Recorder recorder) {
    Map<String, Finding> latest = new LinkedHashMap<>();
    findings.forEach(finding -> latest.put(finding.text(), finding));
    return latest.values().stream().map(finding -> of(finding, recorder)).toList();
  }

  static Observation holding(String absence) {
    return new Observation(absence, Optional.of("true"), List.of(), 0);
  }

  private static Observation of(Finding finding, Recorder recorder) {
    Set<Tracked> members = new LinkedHashSet<>();
    for (Match match : membersOf(finding)) {
      for (int i = 0; i < match.width(); i++) {
        members.add(Objects.requireNonNull(recorder.mirror.of(match.node(i))));
      }
    }
    return new Observation(
        finding.text(),
        Optional.ofNullable(finding.value())
            .map(value -> TermText.of(Terms.of(value), recorder.program.operators())),
        members.stream()
            .limit(MOST_MEMBERS)
            .map(member -> member.derivation.seenAs(member.latest, ""))
            .toList(),
        Math.max(0, members.size() - MOST_MEMBERS));
  }

  private static List<Match> membersOf(Finding finding) {
    try {
      return finding.members();
    } catch (RuntimeException thrown) {
      // An absence stops at its first blocker, so the rule may never meet what throws here.
      return List.of();
    }
  }

  static boolean isAbsence(String condition) {
    return condition.matches("(?s)absent\\s*\\(.*");
  }

  String headline() {
    if (isAbsence(text)) {
      return text + (value.equals(Optional.of("true")) ? " holds" : " is blocked");
    }
    return text + value.map(found -> " gives " + found).orElse(" has no value");
  }

  /** Returns it on one line, with its members. */
  @Override
  public String toString() {
    StringJoiner all =
        new StringJoiner(
            ", ",
            isAbsence(text) ? " by " : " from ",
            omitted == 0 ? "" : " and " + omitted + " more");
    members.forEach(member -> all.add(member.constraint().toString()));
    return headline() + all.setEmptyValue("");
  }
}
