package org.chr4j.samples.lmntal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.term.Term;
import org.chr4j.samples.lmntal.fullerene.FullereneHandler;

/**
 * Builds the molecule C60, a graph full of cycles, with two rules. Two domes of six corners are
 * sewn into an icosahedron, and each corner is cut off to leave a ring of five carbon atoms.
 */
@Constraint("dome/10")
@Constraint("corner/5")
@Constraint("carbon(Term outward, Term next, Term previous)")
@Rule(
    """
    dome(L0, L1, L2, L3, L4, L5, L6, L7, L8, L9) <=>
      fresh(T0, T1, T2, T3, T4, H0, H1, H2, H3, H4),
      corner(T0, T1, T2, T3, T4), corner(L0, L1, H0, T0, H4), corner(L2, L3, H1, T1, H0),
      corner(L4, L5, H2, T2, H1), corner(L6, L7, H3, T3, H2), corner(L8, L9, H4, T4, H3).

    corner(L0, L1, L2, L3, L4) <=> fresh(R0, R1, R2, R3, R4),
      carbon(L0, R1, R0), carbon(L1, R2, R1), carbon(L2, R3, R2),
      carbon(L3, R4, R3), carbon(L4, R0, R4).
    """)
public final class Fullerene {
  private Fullerene() {}

  /** Builds the molecule, and returns the three links of each atom. */
  public static List<List<Term>> atoms() {
    FullereneHandler molecule = new FullereneHandler();
    molecule.tellGoal(
        molecule.parseGoal(
            "dome(E0, E1, E2, E3, E4, E5, E6, E7, E8, E9),"
                + " dome(E0, E9, E8, E7, E6, E5, E4, E3, E2, E1)"));
    return molecule.carbonConstraints().stream()
        .map(carbon -> List.of(carbon.outward(), carbon.next(), carbon.previous()))
        .toList();
  }

  /** Returns, for each link, the positions in the list of the atoms that it joins. */
  public static List<List<Integer>> bonds(List<List<Term>> atoms) {
    Map<Term, List<Integer>> ends = new LinkedHashMap<>();
    for (int i = 0; i < atoms.size(); i++) {
      for (Term link : atoms.get(i)) {
        ends.computeIfAbsent(link, unused -> new ArrayList<>()).add(i);
      }
    }
    return List.copyOf(ends.values());
  }
}
