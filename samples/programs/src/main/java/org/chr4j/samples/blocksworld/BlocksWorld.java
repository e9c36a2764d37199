package org.chr4j.samples.blocksworld;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.samples.blocksworld.arm.ArmHandler;
import org.chr4j.samples.blocksworld.throwingarm.ThrowingArmHandler;

/** Runs and finds plans for the {@link Arm} and the {@link ThrowingArm}. */
public final class BlocksWorld {
  /** The paper's world: a tower of three blocks on the first of three tables. */
  static final String TOWER =
      "empty, on(b1, b2), on(b2, b3), on(b3, t1), clear(b1), clear(t2), clear(t3)";

  private BlocksWorld() {}

  /** Returns every action on the given blocks and tables, qualified or not. */
  public static List<Term> actions(List<Term> blocks, List<Term> tables) {
    List<Term> actions = new ArrayList<>();
    for (Term block : blocks) {
      actions.add(Compound.of("get", block));
      Stream.concat(blocks.stream(), tables.stream())
          .forEach(support -> actions.add(Compound.of("putOn", block, support)));
    }
    return actions;
  }

  /** Reads terms with commas between them. */
  static List<Term> terms(PlainHandler world, String text) {
    return world.parseTerm("[" + text + "]").asList();
  }

  private static List<Term> show(PlainHandler world, List<Term> plan) {
    List<Term> rest = Actions.run(world, plan);
    System.out.println("run " + plan);
    System.out.println(rest.isEmpty() ? "  done" : "  blocked, with " + rest + " left");
    System.out.println("  " + world);
    return rest;
  }

  /** Prints a plan that blocks and resumes, one that throws a block, and one found by search. */
  public static void main(String[] args) {
    ArmHandler arm = new ArmHandler();
    arm.tellGoal(arm.parseGoal(TOWER));
    System.out.println("The world: " + arm);
    List<Term> rest = show(arm, terms(arm, "get(b1), get(b2), putOn(b2, t2)"));
    show(arm, terms(arm, "putOn(b1, t3)"));
    show(arm, rest);

    System.out.println("\nAn arm that may throw does not block:");
    ThrowingArmHandler thrower = new ThrowingArmHandler();
    thrower.tellGoal(thrower.parseGoal(TOWER));
    show(thrower, terms(thrower, "get(b1), get(b2), putOn(b2, t2)"));

    System.out.println("\nA shortest plan that moves the tower to the third table:");
    ArmHandler mover = new ArmHandler();
    mover.tellGoal(mover.parseGoal(TOWER));
    List<Term> actions = actions(terms(mover, "b1, b2, b3"), terms(mover, "t1, t2, t3"));
    List<Term> wanted = terms(mover, "on(b1, b2), on(b2, b3), on(b3, t3)");
    show(mover, Planner.shortest(mover, actions, wanted).orElseThrow());
  }
}
