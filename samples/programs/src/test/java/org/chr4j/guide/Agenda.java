package org.chr4j.guide;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

@Handler(modes = Mode.SAT)
@Constraint("before(String first, String second)")
@Rule("cycle @ before(A, B), before(B, A) ==> false")
@Rule("chain @ before(A, B), before(B, C) ==> before(A, C)")
public class Agenda {}
