package org.chr4j.benchmarks.prolog;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Digest;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/**
 * A final state.
 *
 * @param variables how many distinct unbound variables the goal still has
 */
public record Answer(List<Term> store, int variables) {
  private static final long MODULUS = 1_000_000_007;

  static Answer of(List<Term> store, Term goalVariables) {
    return new Answer(store, Terms.variables(goalVariables).size());
  }

  /** Returns the stored constraints of one name. */
  public Stream<Compound> all(String name) {
    return store.stream()
        .filter(term -> term instanceof Compound compound && compound.name().equals(name))
        .map(Term::asCompound);
  }

  /** Returns the sum of one argument, counted from 0, over the constraints of one name. */
  public long sum(String name, int argument) {
    return all(name).mapToLong(constraint -> constraint.arg(argument).asLong()).sum();
  }

  /** Returns the sum of all integer arguments in the store, modulo 1000000007. */
  public long checksum() {
    return store.stream()
        .filter(Compound.class::isInstance)
        .flatMap(constraint -> constraint.asCompound().args().stream())
        .filter(argument -> argument.deref() instanceof Int)
        .mapToLong(argument -> Math.floorMod(argument.asLong(), MODULUS))
        .reduce(0, (sum, argument) -> (sum + argument) % MODULUS);
  }

  /** Returns the number and a hash of the ground constraints of one name, whatever their order. */
  public String digest(String name) {
    return Digest.of(name, all(name));
  }
}
