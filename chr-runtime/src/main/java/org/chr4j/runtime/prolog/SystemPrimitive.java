package org.chr4j.runtime.prolog;

import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** State that backtracking leaves alone, clocks and chance. */
public enum SystemPrimitive implements Primitive {

  /** {@code (Value, Box)}. */
  NEW_BOX(Signature.function("$new_box", 2)),
  BOX_VALUE(Signature.function("$box_value", 2)),
  SET_BOX(Signature.test("$set_box", 2)),
  /** {@code (Key, Default, Value)}, for a ground key. */
  SETTING(Signature.function("$setting", 3).withEffect()),
  SET(Signature.test("$set", 2).withEffect()),
  /** {@code op/3} for one name. */
  OP(Signature.test("$op", 3).withEffect()),
  /** {@code is/2}, for an expression whose value changes. */
  SAMPLE(Signature.function("$sample", 2).withEffect());

  /** Holds a copy of a term. It equals only itself. */
  private static final class Box {
    Term value;

    Box(Term value) {
      this.value = value;
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings and numbers.
  private final Signature signature;

  SystemPrimitive(Signature signature) {
    this.signature = signature;
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public Term apply(Machine machine, Term... in) {
    return switch (this) {
      case NEW_BOX -> Terms.of(new Box(machine.copy(in[0])));
      case BOX_VALUE -> in[0].asObject(Box.class).value;
      case SET_BOX -> {
        in[0].asObject(Box.class).value = machine.copy(in[1]);
        yield Atom.TRUE;
      }
      case SETTING -> machine.settings.getOrDefault(Terms.resolve(in[0]), in[1]);
      case SET -> {
        machine.settings.put(Terms.resolve(in[0]), machine.copy(in[1]));
        yield Atom.TRUE;
      }
      case OP -> define(machine, in[0].asInt(), in[1].asString(), in[2]);
      case SAMPLE -> Evaluator.evaluate(in[0]);
    };
  }

  private static Term define(Machine machine, int priority, String type, Term name) {
    try {
      machine.program.operators().define(priority, type, name.asString());
      return name;
    } catch (IllegalArgumentException refused) {
      throw Faults.permission("create", "operator", name)
          .withMessage(String.valueOf(refused.getMessage()));
    }
  }
}
