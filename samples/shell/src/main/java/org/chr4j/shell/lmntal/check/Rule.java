package org.chr4j.shell.lmntal.check;

import org.chr4j.shell.lmntal.syntax.Place;
import org.jspecify.annotations.Nullable;

/**
 * A checked rule.
 *
 * @param everywhere whether it is built into every cell
 */
public record Rule(
    Place place,
    @Nullable String name,
    Head head,
    Guard guard,
    Template body,
    Bundles bundles,
    boolean everywhere) {}
