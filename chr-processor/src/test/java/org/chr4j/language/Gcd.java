package org.chr4j.language;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;

/** Euclid's algorithm. */
@Constraint("gcd(long n)")
@Rule("zero   @ gcd(0) <=> true")
@Rule("reduce @ gcd(N) \\ gcd(M) <=> N =< M | gcd(M mod N)")
public class Gcd {}
