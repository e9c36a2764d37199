package org.chr4j.guide;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

@Constraint("owe(long cents), coin(long cents), paid(long cents)")
@Rule("done  @ owe(0) <=> true")
@Rule("try   @ owe(N), coin(C) <=> C =< N | (paid(C), owe(N - C) ; owe(N))")
@Rule("stuck @ owe(_) <=> fail")
public class Change {}
