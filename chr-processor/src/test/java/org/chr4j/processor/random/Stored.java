package org.chr4j.processor.random;

import java.util.List;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;

/** A constraint in the interpreter's store. It equals only itself. */
final class Stored {
  final long age;
  final RandomProgram.Symbol symbol;
  final List<Value> arguments;
  final Term term;

  Stored(long age, RandomProgram.Symbol symbol, List<Value> arguments) {
    this.age = age;
    this.symbol = symbol;
    this.arguments = arguments;
    this.term =
        arguments.isEmpty()
            ? Atom.of(symbol.name())
            : Compound.of(symbol.name(), arguments.stream().map(Value::term).toArray(Term[]::new));
  }
}
