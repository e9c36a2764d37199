package org.chr4j.runtime.prolog;

import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Text;

/** Writing, to a stream or into a term. */
public enum OutputPrimitive implements Primitive {

  /** {@code (Stream, Style, Term)}, where the style is a letter of {@code format/2}. */
  WRITE(Signature.test("$write", 3).withEffect()),
  WRITE_TERM(Signature.test("write_term", 3).withEffect()),
  TAB(Signature.test("$spaces", 2).withEffect()),
  FLUSH(Signature.test("flush_output", 1).withEffect()),
  /** {@code (Stream, Template, Arguments)}. */
  FORMAT(Signature.test("$format", 3).withEffect()),
  /** {@code (Template, Arguments, String)}. */
  FORMATTED(Signature.function("$formatted", 3)),
  CAPTURE(Signature.test("$capture", 0).withEffect()),
  /** Gives the string that was written since the latest capture. */
  RELEASE(Signature.function("$release", 1).withEffect());

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings and numbers.
  private final Signature signature;

  OutputPrimitive(Signature signature) {
    this.signature = signature;
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public Term apply(Machine machine, Term... in) {
    Output output = machine.output;
    switch (this) {
      case WRITE -> output.named(in[0]).write(Writing.inStyle(machine, styleOf(in[1]), in[2]));
      case WRITE_TERM -> output.named(in[0]).write(Writing.withOptions(machine, in[1], in[2]));
      case TAB -> output.named(in[0]).write(Texts.repeat(' ', in[1].asLong()));
      case FLUSH -> output.named(in[0]).flush();
      case FORMAT -> format(machine, output.named(in[0]), in[1], in[2]);
      case CAPTURE -> output.capture(machine.trail());
      case RELEASE -> {
        return Text.of(output.release(machine.trail()));
      }
      case FORMATTED -> {
        StringBuilder text = new StringBuilder();
        Format.run(machine, in[0], in[1], text, 0);
        return Text.of(text.toString());
      }
    }
    return Atom.TRUE;
  }

  private static char styleOf(Term letter) {
    if (!Texts.isCharacter(letter)) {
      throw Faults.type("character", letter);
    }
    return letter.asString().charAt(0);
  }

  private static void format(
      Machine machine, Output.Channel channel, Term template, Term arguments) {
    StringBuilder text = new StringBuilder();
    try {
      Format.run(machine, template, arguments, text, channel.column());
    } finally {
      channel.write(text);
    }
  }
}
