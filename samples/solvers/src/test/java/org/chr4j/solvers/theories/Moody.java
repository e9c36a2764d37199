package org.chr4j.solvers.theories;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** A guard that throws on demand, and a rule that overflows. */
@Handler(modes = Mode.SAT)
@Constraint("item(long n)")
@Constraint("seen(long n)")
@Constraint("twice(long n)")
@Rule("look @ item(N) ==> accepts(N) | seen(N) ; seen(-N)")
@Rule("double_it @ twice(N) ==> seen(2 * N)")
public class Moody {
  /** The item on which the guard throws. */
  public long refused;

  public boolean accepts(long item) {
    if (item == refused) {
      throw new UnsupportedOperationException("no " + item);
    }
    return true;
  }
}
