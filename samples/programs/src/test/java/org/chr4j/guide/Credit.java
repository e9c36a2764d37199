package org.chr4j.guide;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

@Handler(modes = Mode.ADAPTIVE, trace = true)
@Rule("debt   @ limit(C, _), Sum is sum(N, loan(C, N)) ==> debt(C, Sum)")
@Rule("review @ debt(C, Sum) ==> Sum > 500 | review(C)")
@Rule("refuse @ debt(C, Sum), limit(C, Most) ==> Sum > Most | fail")
public class Credit {
  @Constraint
  public record Limit(String customer, long most) {}

  @Constraint
  public record Loan(String customer, long amount) {}

  @Constraint
  public record Debt(String customer, long amount) {}

  @Constraint
  public record Review(String customer) {}
}
