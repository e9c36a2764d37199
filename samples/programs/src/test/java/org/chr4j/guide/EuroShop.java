package org.chr4j.guide;

import org.chr4j.annotations.Constraint;

/** A later version of {@link Shop}, to restore into. */
@Constraint("order(String id, long cents, String currency)")
public class EuroShop {}
