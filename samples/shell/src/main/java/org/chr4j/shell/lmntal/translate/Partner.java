package org.chr4j.shell.lmntal.translate;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One head of a CHR rule.
 *
 * @param item the variable for the atom, cell or crossing
 * @param place the variable for the cell that it is in, or that it crosses
 * @param values a variable or a constant for each of the relation's value ports
 */
record Partner(
    Relation relation,
    String item,
    String place,
    List<String> links,
    List<String> values,
    int depth,
    Set<Anchor.Aspect> aspects,
    List<Anchor.Bond> bonds) {

  /** Returns whether two are atoms without links, of one name and in one cell. */
  boolean isTwinOf(Partner other) {
    return relation.kind() == Relation.Kind.ATOM
        && links.isEmpty()
        && relation.equals(other.relation)
        && place.equals(other.place);
  }

  List<String> arguments() {
    return Stream.of(List.of(item, place), links, values).flatMap(List::stream).toList();
  }

  String text() {
    return Chr.call(relation.constraint(), arguments()) + " # passive";
  }
}
