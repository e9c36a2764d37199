package org.chr4j.shell.lmntal.run;

import org.chr4j.shell.lmntal.translate.Anchor;
import org.jspecify.annotations.Nullable;

/** A rule to try from one item, as that item was at some time. */
record Attempt(LocalRule rule, Anchor anchor, Item item, long version) {
  /** If the item has changed since, a newer attempt stands for this one. */
  boolean isStale() {
    return item.version != version
        || (!rule.rule.everywhere()
            && (rule.cell == null || rule.cell != item.home(anchor.depth())));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Attempt that
        && rule == that.rule
        && anchor == that.anchor
        && version == that.version;
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(version) + anchor.number();
  }
}
