package org.chr4j.samples.lmntal;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.samples.lmntal.append.AppendHandler;

/** Runs the examples. Read {@link Append}, {@link Fullerene}, {@link Lambda}, {@link Membranes}. */
public final class Lmntal {
  /** The process {@code a(z).b(y).z<y> | a<c> | b<d>}, which sends d on c. */
  static final String PI_EXAMPLE =
      """
      get(A0, Z, P), {+P, get(B0, Y, Q), {+Q, snd(Z, Y)}}, snd(A1, C), snd(B1, D),
      {name(a), +A0, +A1}, {name(b), +B0, +B1}, {name(c), +C}, {name(d), +D}, local(pi)\
      """;

  private Lmntal() {}

  private static void show(String process) {
    System.out.print(process.indent(2));
    System.out.println("    becomes " + Membranes.run(process));
  }

  /** Takes processes for {@link Membranes}; by default, prints all the paper's examples. */
  public static void main(String[] args) {
    if (args.length > 0) {
      Stream.of(args).forEach(Lmntal::show);
      return;
    }
    System.out.println("Rules act in their own cell only:");
    show("1, 1, 1, {1, 1, 1, 1, 1, {1, 1, 1}, local(pair)}");
    show("{n(1), n(2), n(3), n(4), n(5), local(product)}");
    System.out.println("Cells dissolve and move:");
    show("{out, a, b, c}, d, {e, f}, local(out)");
    show("{enter(room), guest}, {name(room)}, local(enter)");
    System.out.println("The pi-calculus:");
    show(PI_EXAMPLE);

    AppendHandler lists = new AppendHandler();
    Var answer = lists.newVar("Answer");
    lists.append(Append.build(lists, List.of("a", "b")), Append.build(lists, List.of("c")), answer);
    System.out.println("Appending [a, b] and [c]: " + Append.read(lists, answer));

    System.out.println("3 to the power of 2 in Church numerals: " + Lambda.power(3, 2));

    List<List<Term>> atoms = Fullerene.atoms();
    int bonds = Fullerene.bonds(atoms).size();
    System.out.println("The fullerene: " + atoms.size() + " atoms and " + bonds + " bonds");
  }
}
