package org.chr4j.guide;

import org.chr4j.annotations.Constraint;

/** A store to save. */
@Constraint("order(String id, long cents), late/1")
@Constraint("branch(java.net.URI name, java.time.temporal.ValueRange hours)")
public class Shop {}
