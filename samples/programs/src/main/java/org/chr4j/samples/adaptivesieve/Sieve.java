package org.chr4j.samples.adaptivesieve;

import java.util.List;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.samples.adaptivesieve.sieve.PrimeConstraint;
import org.chr4j.samples.adaptivesieve.sieve.SieveAdaptiveHandler;

/** Sifts the numbers up to 50, takes back 2, and tells it again. */
@Handler(modes = Mode.ADAPTIVE)
@Constraint("prime(int n)")
@Rule("sift @ prime(I) \\ prime(J) <=> J mod I =:= 0 | true")
public final class Sieve {
  private Sieve() {}

  /** Prints what is left in the sieve after each change. */
  public static void main(String[] args) {
    var sieve = new SieveAdaptiveHandler();
    for (int n = 2; n <= 50; n++) {
      sieve.assume(n).prime(n);
    }
    System.out.println("sifted:    " + numbersIn(sieve));

    sieve.delete(2); // 4 comes back; the other even numbers have other divisors
    System.out.println("without 2: " + numbersIn(sieve));

    sieve.assume(2).prime(2); // 4 goes again
    System.out.println("with 2:    " + numbersIn(sieve));
  }

  static List<Integer> numbersIn(SieveAdaptiveHandler sieve) {
    return sieve.primeConstraints().stream().map(PrimeConstraint::n).sorted().toList();
  }
}
