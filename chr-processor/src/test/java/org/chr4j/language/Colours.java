package org.chr4j.language;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/** Colours a map by search. */
@Constraint("colour/1, differ/2")
@Rule("clash @ differ(X, X) <=> fail")
@Rule("pick  @ colour(X) <=> X = red ; X = green ; X = blue")
public class Colours {}
