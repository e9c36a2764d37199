package org.chr4j.runtime.builtin;

import static org.chr4j.runtime.builtin.Builtin.Argument.ANY;
import static org.chr4j.runtime.builtin.Builtin.Argument.ATOMIC;
import static org.chr4j.runtime.builtin.Builtin.Argument.BOUND;
import static org.chr4j.runtime.builtin.Builtin.Argument.GROUND;
import static org.chr4j.runtime.builtin.Builtin.Argument.IN_OUT;
import static org.chr4j.runtime.builtin.Builtin.Argument.LIST;
import static org.chr4j.runtime.builtin.Builtin.Argument.OUT;
import static org.chr4j.runtime.builtin.Builtin.Purity.LOGICAL;
import static org.chr4j.runtime.builtin.Builtin.Purity.STAYS_FALSE;
import static org.chr4j.runtime.builtin.Builtin.Purity.STAYS_TRUE;
import static org.chr4j.runtime.builtin.Builtin.Purity.VOLATILE;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.chr4j.runtime.builtin.Builtin.Argument;
import org.chr4j.runtime.builtin.Builtin.Call;
import org.chr4j.runtime.builtin.Builtin.Direction;
import org.chr4j.runtime.builtin.Builtin.Kind;
import org.chr4j.runtime.builtin.Builtin.Method;
import org.chr4j.runtime.builtin.Builtin.Purity;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The built-in goals, for the compiler, for goals given at run time and for the reasoning tools. A
 * new one takes a {@code row} here and a method in {@link Builtins}.
 */
public final class BuiltinTable {
  private static final Map<String, Builtin> ROWS = new LinkedHashMap<>();
  private static final Set<String> BEFORE_METHODS;

  /** For the built-ins that try a unification without making it. */
  private static final Map<String, Direction> WITH_OCCURS_CHECK =
      Map.of(
          "\\=",
          test(binary("", (a, b) -> !Terms.canUnifyFinitely(a, b)), ANY, ANY),
          "memberchk",
          where(
              binary("hasFinitelyUnifiable", Builtins::hasFinitelyUnifiable),
              gives(
                  binary("firstFinitelyUnifiable", Builtins::firstFinitelyUnifiable),
                  IN_OUT,
                  LIST)));

  static {
    primitive("true", LOGICAL, new Direction(List.of(), null, List.of()));
    primitive("false", LOGICAL, test(new Method<>("", 0, false, (in, fresh) -> false)));
    primitive("=", LOGICAL, gives(unary("", b -> b), OUT, ANY));
    primitive("is", LOGICAL, gives(unary("", Evaluator::evaluate), OUT, GROUND));
    primitive("==", STAYS_TRUE, test(binary("", Terms::identical), ANY, ANY));
    primitive("\\==", STAYS_FALSE, test(binary("", (a, b) -> !Terms.identical(a, b)), ANY, ANY));
    primitive("\\=", STAYS_TRUE, test(binary("", (a, b) -> !Terms.canUnify(a, b)), ANY, ANY));
    primitive("!=", STAYS_FALSE, test(binary("differ", Builtins::differ), ANY, ANY));

    onNumbers("<", "<", Numbers::less);
    onNumbers(">", ">", (a, b) -> Numbers.less(b, a));
    onNumbers("=<", "<=", Numbers::lessOrEqual);
    onNumbers(">=", ">=", (a, b) -> Numbers.lessOrEqual(b, a));
    onNumbers("=:=", "==", Numbers::equal);
    onNumbers("=\\=", "!=", (a, b) -> !Numbers.equal(a, b));

    inOrder("@<", "<", order -> order < 0);
    inOrder("@>", ">", order -> order > 0);
    inOrder("@=<", "<=", order -> order <= 0);
    inOrder("@>=", ">=", order -> order >= 0);

    ofType("var", STAYS_FALSE, unary("isVar", Builtins::isVar), ANY);
    ofType("nonvar", STAYS_TRUE, unary("isNonvar", Builtins::isNonvar), BOUND);
    ofType("ground", STAYS_TRUE, unary("isGround", Builtins::isGround), GROUND);
    ofType("atom", STAYS_TRUE, unary("isAtom", Builtins::isAtom), ATOMIC);
    ofType("atomic", STAYS_TRUE, unary("isAtomic", Builtins::isAtomic), ATOMIC);
    ofType("number", STAYS_TRUE, unary("isNumber", Builtins::isNumber), ATOMIC);
    ofType("integer", STAYS_TRUE, unary("isInteger", Builtins::isInteger), ATOMIC);
    ofType("float", STAYS_TRUE, unary("isFloat", Builtins::isFloat), ATOMIC);
    ofType("compound", STAYS_TRUE, unary("isCompound", Builtins::isCompound), BOUND);
    ofType("is_list", STAYS_TRUE, unary("isList", Builtins::isList), LIST);

    row("compare", VOLATILE, gives(binary("order", Builtins::order), OUT, ANY, ANY));
    row("msort", VOLATILE, gives(unary("msort", Builtins::msort), LIST, OUT));
    row("sort", VOLATILE, gives(unary("sort", Builtins::sort), LIST, OUT));
    row(
        "memberchk",
        VOLATILE,
        where(
            binary("hasUnifiable", Builtins::hasUnifiable),
            gives(binary("firstUnifiable", Builtins::firstUnifiable), IN_OUT, LIST)));
    row(
        "arg",
        LOGICAL,
        where(
            binary("hasArg", Builtins::hasArg),
            gives(binary("arg", Builtins::arg), BOUND, BOUND, OUT)));
    Method<Boolean> mayBeList = unary("mayBeList", Builtins::mayBeList);
    row(
        "append",
        LOGICAL,
        where(mayBeList, gives(binary("append", Builtins::append), LIST, ANY, OUT)));
    row(
        "reverse",
        LOGICAL,
        where(mayBeList, gives(unary("reverse", Builtins::reverse), LIST, OUT)));
    reversible(
        "=..",
        gives(unary("toUniv", Builtins::toUniv), BOUND, OUT),
        gives(unary("fromUniv", Builtins::fromUniv), OUT, LIST));
    reversible(
        "length",
        gives(unary("length", Builtins::length), LIST, OUT),
        gives(making("makeList", 1, (in, fresh) -> Builtins.makeList(in[0], fresh)), OUT, BOUND));
    reversible(
        "functor",
        new Direction(
            List.of(BOUND, OUT, OUT),
            null,
            List.of(
                unary("functorName", Builtins::functorName),
                unary("functorArity", Builtins::functorArity))),
        gives(
            making("makeFunctor", 2, (in, fresh) -> Builtins.makeFunctor(in[0], in[1], fresh)),
            OUT,
            BOUND,
            BOUND));

    ROWS.put("fail/0", ROWS.get("false/0"));
    ROWS.put("<=/2", ROWS.get("=</2"));

    // The rows from here on give way to a method of the user's, which may be older than they are.
    BEFORE_METHODS = Set.copyOf(ROWS.keySet());
    row(
        "copy_term",
        VOLATILE,
        gives(making("copy", 1, (in, fresh) -> Builtins.copy(in[0], fresh)), ANY, OUT));
    row("term_variables", VOLATILE, gives(unary("variables", Builtins::variables), ANY, OUT));
    row(
        "unify_with_occurs_check",
        LOGICAL,
        where(
            binary("canUnifyFinitely", Builtins::canUnifyFinitely),
            gives(binary("counterpart", Builtins::counterpart), IN_OUT, ANY)));
  }

  private BuiltinTable() {}

  /** Returns the built-ins by {@code name/arity}. One with two spellings is there under both. */
  public static Map<String, Builtin> rows() {
    return Collections.unmodifiableMap(ROWS);
  }

  /** Returns the built-in with this {@code name/arity}, if there is one. */
  public static @Nullable Builtin find(String indicator) {
    return ROWS.get(indicator);
  }

  /** Tells whether a built-in hides a method of the annotated class with its name and arity. */
  public static boolean hidesMethod(String indicator) {
    return BEFORE_METHODS.contains(indicator);
  }

  /** Returns the built-in of a goal that is not a constraint, and throws if there is none. */
  public static Builtin require(Term goal) {
    Term name = Builtins.functorName(goal);
    int arity = Builtins.functorArity(goal).asInt();
    Builtin builtin = name instanceof Atom atom ? find(atom.name() + "/" + arity) : null;
    if (builtin == null) {
      throw PrologException.error(
          Compound.of(
              "existence_error", Atom.of("procedure"), Compound.of("/", name, Terms.of(arity))),
          "unknown constraint " + name + "/" + arity);
    }
    return builtin;
  }

  /** Returns a built-in as it must run where unification has the occurs check, or has not. */
  public static Builtin under(boolean occursCheck, Builtin builtin) {
    Direction direction = occursCheck ? WITH_OCCURS_CHECK.get(builtin.name()) : null;
    return direction == null
        ? builtin
        : new Builtin(builtin.name(), builtin.kind(), builtin.purity(), direction, null);
  }

  private static void add(Builtin builtin) {
    ROWS.put(builtin.name() + "/" + builtin.arity(), builtin);
  }

  private static void row(String name, Purity purity, Direction direction) {
    add(new Builtin(name, Kind.GENERAL, purity, direction, null));
  }

  private static void reversible(String name, Direction forwards, Direction backwards) {
    add(new Builtin(name, Kind.GENERAL, LOGICAL, forwards, backwards));
  }

  private static void primitive(String name, Purity purity, Direction direction) {
    add(new Builtin(name, Kind.PRIMITIVE, purity, direction, null));
  }

  private static void ofType(String name, Purity purity, Method<Boolean> holds, Argument mode) {
    add(new Builtin(name, Kind.TYPE_TEST, purity, test(holds, mode), null));
  }

  private static void onNumbers(String name, String operator, BiPredicate<Term, Term> relation) {
    Method<Boolean> holds =
        binary(operator, (a, b) -> relation.test(Evaluator.evaluate(a), Evaluator.evaluate(b)));
    add(new Builtin(name, Kind.NUMBER_COMPARISON, LOGICAL, test(holds, GROUND, GROUND), null));
  }

  private static void inOrder(String name, String operator, IntPredicate order) {
    Method<Boolean> holds = binary(operator, (a, b) -> order.test(Terms.compare(a, b)));
    add(new Builtin(name, Kind.TERM_COMPARISON, VOLATILE, test(holds, ANY, ANY), null));
  }

  private static Direction test(Method<Boolean> holds, Argument... modes) {
    return new Direction(List.of(modes), holds, List.of());
  }

  private static Direction gives(Method<Term> result, Argument... modes) {
    return new Direction(List.of(modes), null, List.of(result));
  }

  private static Direction where(Method<Boolean> defined, Direction direction) {
    return new Direction(direction.modes(), defined, direction.results());
  }

  private static <T> Method<T> unary(String name, Function<Term, T> method) {
    return new Method<>(name, 1, false, (in, fresh) -> method.apply(in[0]));
  }

  private static <T> Method<T> binary(String name, BiFunction<Term, Term, T> method) {
    return new Method<>(name, 2, false, (in, fresh) -> method.apply(in[0], in[1]));
  }

  private static Method<Term> making(String name, int inputs, Call<Term> call) {
    return new Method<>(name, inputs, true, call);
  }
}
