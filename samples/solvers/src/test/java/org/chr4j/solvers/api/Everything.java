package org.chr4j.solvers.api;

import java.util.List;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Makes the processor generate each kind of public member. The signature file depends on it. */
@Handler(
    modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT},
    trace = true)
@Constraint("leq/2, stop/0, p/1, p/2, class/1, '~>'/2")
@Constraint("edge(String from, String to, long weight)")
@Rule("leq(X, Y), leq(Y, X) <=> X = Y")
@Rule("edge(A, _, W), order(A, _) ==> isHeavy(W) | stop")
public class Everything {
  @Constraint
  public record Order(String buyer, List<String> items) {}

  public boolean isHeavy(long weight) {
    return weight > 9;
  }
}
