package org.chr4j.runtime.persist;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chr4j.runtime.image.StateWriter;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.BigInt;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.JavaObject;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Text;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Writes terms and the Java values in them, without recursion. */
final class Encoder implements StateWriter {
  /** A part of fewer instructions is written again, which is cheaper than remembering it. */
  private static final int WORTH_SHARING = 32;

  private static final Object NULL = new Object();

  /** What remains to be written of a whole once its parts are. */
  private record Closing(Tag tag, Object whole, @Nullable Codec<?> codec, int parts, long start) {}

  private final FrameOutput out;
  private final Codecs codecs;

  /** Not in adaptive mode, where a binding is written with its reason. */
  private final boolean followsBindings;

  private final Map<String, Integer> names = new HashMap<>();
  private final Map<Codec<?>, Integer> used = new HashMap<>();
  private final IdentityHashMap<Var, Integer> variables = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Integer> shared = new IdentityHashMap<>();
  private final Deque<Object> pending = new ArrayDeque<>();
  private int kept;

  /** How much may be pending before it is searched for a value that would never end. */
  private int searchAt = 1024;

  /** Counts instructions, with each shared part as one. */
  private long written;

  private @Nullable Compound constraint;

  Encoder(FrameOutput out, Codecs codecs, boolean followsBindings) {
    this.out = out;
    this.codecs = codecs;
    this.followsBindings = followsBindings;
  }

  @Override
  public void writeNumber(long number) {
    out.writeNumber(number);
  }

  @Override
  public void writeText(String text) {
    out.writeText(text);
  }

  @Override
  public void writeInteger(long integer) {
    write(Tag.INTEGER, integer);
  }

  @Override
  public void writeArguments(Term whole) {
    if (whole instanceof Compound compound) {
      constraint = compound;
      for (int i = 0; i < compound.arity(); i++) {
        writeTerm(compound.arg(i));
      }
      constraint = null;
    }
  }

  @Override
  public void writeTerm(Term term) {
    if (!writeSimple(term)) {
      write(Tag.BEGIN);
      for (Object next = term; next != null; next = pending.poll()) {
        if (next instanceof Closing closing) {
          close(closing);
        } else if (!(next instanceof Term part ? writeSimple(part) : writeSimpleValue(next))) {
          open(next);
        }
      }
      write(Tag.END);
    }
  }

  /** Writes a term if one instruction does. */
  private boolean writeSimple(Term term) {
    if (term instanceof Int integer) {
      write(Tag.INTEGER, integer.value());
    } else if (term instanceof Atom atom) {
      write(atom.isNil() ? Tag.NIL : Tag.ATOM);
      if (!atom.isNil()) {
        writeName(atom.name());
      }
    } else if (term instanceof Text text) {
      write(Tag.TEXT);
      out.writeText(text.value());
    } else if (term instanceof Real real) {
      write(Tag.REAL, Long.reverseBytes(Double.doubleToLongBits(real.value())));
    } else if (term instanceof Var variable
        && (variables.containsKey(variable) || !isFollowed(variable))) {
      writeVariable(variable);
    } else {
      return false;
    }
    return true;
  }

  private boolean writeSimpleValue(Object value) {
    if (value == NULL) {
      write(Tag.NULL);
    } else if (value instanceof Long number) {
      write(Tag.LONG, number);
    } else if (value instanceof Integer number) {
      write(Tag.INT, number);
    } else if (value instanceof Double number) {
      write(Tag.DOUBLE, Long.reverseBytes(Double.doubleToLongBits(number)));
    } else if (value instanceof Boolean truth) {
      write(Tag.BOOLEAN, truth ? 1 : 0);
    } else if (value instanceof String text) {
      write(Tag.STRING);
      out.writeText(text);
    } else {
      return false;
    }
    return true;
  }

  private boolean isFollowed(Var variable) {
    return variable.isBound() && (followsBindings || !(variable instanceof Cell));
  }

  private void writeVariable(Var variable) {
    Integer known = variables.putIfAbsent(variable, variables.size());
    if (known != null) {
      write(Tag.VARIABLE, known);
      return;
    }
    write(variable instanceof Cell ? Tag.NEW_CELL : Tag.NEW_LOOSE, variable.id());
    writeFlag(variable instanceof Cell cell && cell.isExternal());
    writeFlag(variable.isNamed());
    if (variable.isNamed()) {
      out.writeText(variable.name());
    }
  }

  private void open(Object whole) {
    Integer known = shared.isEmpty() ? null : shared.get(whole);
    if (known != null) {
      write(Tag.SHARED, known);
    } else if (whole instanceof Var variable) {
      writeVariable(variable);
      push(Tag.BIND, whole, null, List.of(Objects.requireNonNull(variable.binding())));
    } else if (whole instanceof Compound compound) {
      push(Tag.COMPOUND, whole, null, compound.args());
    } else if (whole instanceof Term term) {
      push(
          Tag.WRAP,
          whole,
          null,
          List.of(term instanceof BigInt big ? big.value() : ((JavaObject) term).value()));
    } else {
      Codec<?> codec = codecs.forValue(whole);
      if (codec == null) {
        throw cannotSave(whole, "it has no codec; pass one to Persistence.save", null);
      }
      List<?> parts;
      try {
        parts = codec.split.apply(whole);
      } catch (RuntimeException failure) {
        throw cannotSave(whole, String.valueOf(failure.getMessage()), failure);
      }
      push(Tag.VALUE, whole, codec, parts);
    }
  }

  private void push(Tag closing, Object whole, @Nullable Codec<?> codec, List<?> parts) {
    pending.push(new Closing(closing, whole, codec, parts.size(), written));
    for (int i = parts.size() - 1; i >= 0; i--) {
      pending.push(Objects.requireNonNullElse(parts.get(i), NULL));
    }
    if (pending.size() > searchAt) {
      searchAt = 2 * pending.size();
      refuseCycle();
    }
  }

  /** A cycle through a variable ends when the variable comes round again. No other does. */
  private void refuseCycle() {
    Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Object next : pending) {
      if (next instanceof Closing closing) {
        if (closing.tag() == Tag.BIND) {
          return;
        } else if (closing.tag() == Tag.VALUE && !enclosing.add(closing.whole())) {
          throw cannotSave(closing.whole(), "it contains itself", null);
        }
      }
    }
  }

  private void close(Closing closing) {
    write(closing.tag());
    if (closing.codec() != null) {
      writeCodec(closing.codec(), closing.whole());
      out.writeNumber(closing.parts());
    } else if (closing.whole() instanceof Compound compound) {
      writeName(compound.name());
      out.writeNumber(closing.parts());
    }
    if (closing.tag() == Tag.BIND) {
      return;
    }
    Integer inner = shared.isEmpty() ? null : shared.get(closing.whole());
    if (inner != null) {
      write(Tag.INSTEAD, inner);
    } else if (written - closing.start() >= WORTH_SHARING
        || (pending.peek() instanceof Closing outer && outer.tag() == Tag.BIND)) {
      // A variable's value may be on a cycle, which must not grow with each saving.
      shared.put(closing.whole(), kept++);
      write(Tag.KEEP);
      written = closing.start() + 1;
    }
  }

  private void writeCodec(Codec<?> codec, Object value) {
    Integer known = used.get(codec);
    out.writeNumber(known == null ? -1 : known);
    if (known == null) {
      if (!codecs.ownsItsName(codec)) {
        throw cannotSave(
            value,
            "another type's codec is called " + codec + " too; pass one with a name of its own",
            null);
      }
      used.put(codec, used.size());
      out.writeText(codec.name);
    }
  }

  private void writeName(String name) {
    Integer known = names.get(name);
    out.writeNumber(known == null ? -1 : known);
    if (known == null) {
      names.put(name, names.size());
      out.writeText(name);
    }
  }

  private void write(Tag tag, long operand) {
    write(tag);
    out.writeNumber(operand);
  }

  private void write(Tag tag) {
    written++;
    out.writeNumber(tag.ordinal());
  }

  private IllegalArgumentException cannotSave(
      Object value, String reason, @Nullable Throwable cause) {
    String place =
        constraint == null
            ? "a binding or a clause"
            : "the constraint " + constraint.name() + "/" + constraint.arity();
    return new IllegalArgumentException(
        "cannot save a " + value.getClass().getTypeName() + " in " + place + ": " + reason, cause);
  }
}
