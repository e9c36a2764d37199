package org.chr4j.samples.annealing;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Keeps, for each queen under attack, the number of her attackers. */
@Handler(modes = Mode.ADAPTIVE)
@Constraint("queen(int row, int column)")
@Constraint("attacked(int row, int times)")
@Rule(
    """
    attack @ queen(R1, C1), queen(R2, C2) ==>
               R1 < R2, (C1 =:= C2 ; R2 - R1 =:= abs(C2 - C1)) | attacked(R1, 1), attacked(R2, 1).
    count  @ attacked(R, M), attacked(R, N) <=> attacked(R, M + N).
    """)
public final class Attacks {
  private Attacks() {}
}
