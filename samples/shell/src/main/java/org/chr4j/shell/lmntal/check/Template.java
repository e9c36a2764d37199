package org.chr4j.shell.lmntal.check;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Term;
import org.chr4j.shell.lmntal.syntax.Place;
import org.chr4j.shell.lmntal.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * A process without abbreviations: every argument is a link, and every item names its cell. Cell 0
 * is the one in which the process stands, and a parent has a lower number than its children.
 */
public record Template(
    List<Cell> cells,
    List<Atom> atoms,
    List<Connector> connectors,
    List<Context> contexts,
    List<RuleContext> ruleContexts,
    List<Aggregate> aggregates,
    List<Placed> rules) {

  /**
   * One occurrence of a link.
   *
   * @param number the same for the occurrences of one name in a template
   * @param name empty if an abbreviation implied the link
   */
  public record Link(Place place, int number, String name) {}

  /** A membrane. */
  public record Cell(Place place, int parent, boolean quiescent) {}

  /**
   * An atom.
   *
   * @param nested whether it was written as a term, without its last argument
   */
  public record Atom(Place place, int cell, Term name, List<Link> links, boolean nested) {}

  /** {@code X = Y}. */
  public record Connector(Link left, Link right) {}

  /**
   * A process context. A link that the guard mentions is one too, under the link's name.
   *
   * @param bare whether it was written without any word on its free links
   */
  public record Context(
      Place place,
      int cell,
      String name,
      List<Link> links,
      Syntax.@Nullable Bundle bundle,
      boolean bare) {}

  /** {@code @p}. */
  public record RuleContext(Place place, int cell, String name) {}

  /** {@code p(*X, *Y)}: one atom for each position in the bundles. */
  public record Aggregate(Place place, int cell, Term name, List<Syntax.Bundle> bundles) {}

  /** A rule in a cell, by its number in the program. */
  public record Placed(Place place, int cell, int rule) {}

  /** Returns the occurrences of each link that has a name, in the order of the text. */
  public Map<String, List<Link>> namedLinks() {
    return Stream.of(
            atoms.stream().flatMap(atom -> atom.links().stream()),
            connectors.stream().flatMap(joint -> Stream.of(joint.left(), joint.right())),
            contexts.stream().flatMap(context -> context.links().stream()))
        .flatMap(links -> links)
        .filter(link -> !link.name().isEmpty())
        .sorted(Comparator.comparing(Link::place, Place.IN_ORDER))
        .collect(Collectors.groupingBy(Link::name, LinkedHashMap::new, Collectors.toList()));
  }

  /** Returns the occurrences of one process context. */
  public List<Context> contextsNamed(String name) {
    return contexts.stream().filter(context -> context.name().equals(name)).toList();
  }
}
