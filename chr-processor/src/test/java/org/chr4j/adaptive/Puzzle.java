package org.chr4j.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Forbidden pairs of values, and queens. */
@Handler(modes = Mode.ADAPTIVE)
@Constraint("notBoth(Term x, int a, Term y, int b)")
@Constraint("queen(int row, int column)")
@Rule("notBoth(X, A, Y, B) <=> X == A, Y == B | fail")
@Rule("queen(R, C), queen(S, D) ==> R < S, (C =:= D ; S - R =:= abs(D - C)) | fail")
public final class Puzzle {}
