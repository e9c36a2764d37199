package org.chr4j.shell.lmntal.run;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An edge of the graph. It has two ends, except in the middle of a step. */
public final class Link {
  private final long serial;
  @Nullable End first;
  @Nullable End second;

  /** The link that a connector has merged it into. */
  @Nullable Link successor;

  /** The membranes between its ends, as of the last step. */
  List<Crossing> crossings = List.of();

  /** Attempts that looked at it and failed, and may succeed when it changes. */
  @Nullable Attempts watchers;

  /** Whether it is among the graph's changes. */
  boolean changed;

  Link(long serial) {
    this.serial = serial;
  }

  Link current() {
    Link link = this;
    while (link.successor != null) {
      link = link.successor;
    }
    return link;
  }

  boolean isOlderThan(Link other) {
    return serial < other.serial;
  }

  void add(End end) {
    if (first == null) {
      first = end;
    } else {
      second = end;
    }
    end.atom().links[end.port()] = this;
  }

  void remove(Atom atom, int port) {
    if (isAt(first, atom, port)) {
      first = second;
      second = null;
    } else if (isAt(second, atom, port)) {
      second = null;
    }
  }

  End opposite(Atom atom, int port) {
    return Objects.requireNonNull(isAt(first, atom, port) ? second : first);
  }

  List<End> ends() {
    return first == null ? List.of() : second == null ? List.of(first) : List.of(first, second);
  }

  private static boolean isAt(@Nullable End end, Atom atom, int port) {
    return end != null && end.atom() == atom && end.port() == port;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(serial);
  }
}
