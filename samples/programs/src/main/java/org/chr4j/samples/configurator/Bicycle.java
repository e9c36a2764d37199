package org.chr4j.samples.configurator;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Works out the parts and the price of a bicycle, and fails if it cannot be built or paid for. */
@Handler(modes = Mode.ADAPTIVE)
@Constraint("fitted(Part part)")
@Constraint("needs(Part part, Part needed)")
@Constraint("excludes(Part part, Part excluded)")
@Constraint("total(int price)")
@Constraint("budget(int most)")
@Rule(
    """
    once     @ fitted(P) \\ fitted(P) <=> true.
    clash    @ excludes(P, Q), fitted(P), fitted(Q) ==> fail.
    complete @ needs(P, Q), fitted(P) ==> fitted(Q).
    charge   @ fitted(P) ==> total(P.price()).
    add      @ total(A), total(B) <=> total(A + B).
    too_dear @ budget(Most), total(Price) ==> Price > Most | fail.
    """)
public final class Bicycle {
  private Bicycle() {}
}
