package org.chr4j.runtime.persist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.chr4j.runtime.image.Misfit;
import org.chr4j.runtime.image.StateReader;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Trail;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.JavaObject;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Text;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Runs the instructions that {@link Encoder} wrote. A count only ever takes from what is there. */
final class Decoder implements StateReader {
  private static final Tag[] TAGS = Tag.values();

  /** A variable that belongs to no handler. */
  private static final class Loose extends Var {
    Loose(@Nullable String name, long id) {
      super(name, id);
    }

    void bind(Term value) {
      setBinding(value);
    }
  }

  private final FrameInput in;
  private final Codecs codecs;
  private final Trail trail;
  private final long clock;
  private final List<String> names = new ArrayList<>();
  private final List<Codec<?>> used = new ArrayList<>();
  private final List<Var> variables = new ArrayList<>();
  private final List<Object> shared = new ArrayList<>();
  private final List<Object> stack = new ArrayList<>();

  Decoder(FrameInput in, Codecs codecs, Trail trail, long clock) {
    this.in = in;
    this.codecs = codecs;
    this.trail = trail;
    this.clock = clock;
  }

  /** Returns the handler's variables that have names, oldest first. */
  List<Cell> namedCells() {
    return variables.stream()
        .filter(variable -> variable instanceof Cell && variable.isNamed())
        .map(Cell.class::cast)
        .sorted(Comparator.comparingLong(Var::id))
        .toList();
  }

  @Override
  public long readNumber() {
    return in.readNumber();
  }

  @Override
  public String readText() {
    return in.readText();
  }

  @Override
  public void finish() {
    in.finish();
  }

  @Override
  public Term readTerm() {
    Tag first = TAGS[readInt()];
    return first == Tag.INTEGER ? Int.of(in.readNumber()) : readTerm(first);
  }

  private Term readTerm(Tag first) {
    if (first != Tag.BEGIN) {
      return (Term) Objects.requireNonNull(next(first));
    }
    for (Tag tag; (tag = TAGS[readInt()]) != Tag.END; ) {
      stack.add(next(tag));
    }
    if (stack.size() != 1 || !(pop() instanceof Term term)) {
      throw malformed();
    }
    return term;
  }

  /** Returns what an instruction leaves on top of the stack. */
  private @Nullable Object next(Tag tag) {
    return switch (tag) {
      case INTEGER -> Int.of(in.readNumber());
      case ATOM -> Atom.of(readName());
      case TEXT -> Text.of(in.readText());
      case REAL -> Real.of(readDouble());
      case NIL -> Atom.NIL;
      case VARIABLE -> variables.get(readInt());
      case NEW_CELL, NEW_LOOSE -> newVariable(tag == Tag.NEW_CELL);
      case COMPOUND -> readCompound();
      case BIND -> bind((Term) pop(), (Var) pop());
      case KEEP -> {
        shared.add(stack.get(stack.size() - 1));
        yield pop();
      }
      case SHARED -> shared.get(readInt());
      case INSTEAD -> {
        pop();
        yield shared.get(readInt());
      }
      case WRAP -> JavaObject.exactly(Objects.requireNonNull(pop()));
      case VALUE -> readValue();
      case NULL -> null;
      case LONG -> Long.valueOf(in.readNumber());
      case INT -> Integer.valueOf(readInt());
      case DOUBLE -> Double.valueOf(readDouble());
      case STRING -> in.readText();
      case BOOLEAN -> Boolean.valueOf(readFlag());
      case BEGIN, END -> throw malformed();
    };
  }

  private static Misfit malformed() {
    return new Misfit("the stream has a malformed term");
  }

  private Compound readCompound() {
    String name = readName();
    List<Object> parts = take(readInt());
    if (parts.isEmpty() || parts.contains(null)) {
      throw malformed();
    }
    return Compound.trusted(name, parts.toArray(new Term[0]));
  }

  private double readDouble() {
    return Double.longBitsToDouble(Long.reverseBytes(in.readNumber()));
  }

  private String readName() {
    int known = readInt();
    if (known < 0) {
      names.add(in.readText().intern());
    }
    return names.get(known < 0 ? names.size() - 1 : known);
  }

  private Var newVariable(boolean isCell) {
    long id = in.readNumber();
    boolean external = readFlag();
    String name = readFlag() ? in.readText() : null;
    if (isCell && (id < 0 || id > clock)) {
      throw new Misfit("the stream has a variable that is younger than itself");
    }
    Var variable = isCell ? trail.savedCell(name, id, external) : new Loose(name, id);
    variables.add(variable);
    return variable;
  }

  private static Var bind(Term value, Var variable) {
    if (variable.isBound() || value.deref() == variable) {
      throw new Misfit("the stream binds a variable twice, or to itself");
    } else if (variable instanceof Cell cell) {
      cell.assign(value);
    } else {
      ((Loose) variable).bind(value);
    }
    return variable;
  }

  private Object readValue() {
    int known = readInt();
    if (known < 0) {
      used.add(codecs.named(in.readText()));
    }
    Codec<?> codec = used.get(known < 0 ? used.size() - 1 : known);
    List<Object> parts = take(readInt());
    try {
      return Objects.requireNonNull(codec.join.apply(parts), "its codec gave null");
    } catch (RuntimeException failure) {
      throw new Misfit("cannot make a saved " + codec + ": " + failure.getMessage(), failure);
    } catch (StackOverflowError overflow) {
      // A set or a map hashes its keys, which recurses.
      throw new Misfit("cannot make a saved " + codec + ": its parts are nested too deeply");
    }
  }

  private List<Object> take(int count) {
    List<Object> top = stack.subList(stack.size() - count, stack.size());
    List<Object> taken = new ArrayList<>(top);
    top.clear();
    return taken;
  }

  private Object pop() {
    return stack.remove(stack.size() - 1);
  }
}
