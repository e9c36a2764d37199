package org.chr4j.processor.emit.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.HandlerOptions;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Range;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.UsedHandler;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.processor.plan.Usage;
import org.chr4j.runtime.prolog.Library;

/** The names of the classes and fields generated for one mode. */
public final class Names {
  /**
   * What generated classes declare or inherit, and so an argument or a variable must not be called.
   */
  public static final Set<String> INTERNAL =
      Set.of(
          "program",
          "depth",
          "fact",
          "firing",
          "step",
          "signal",
          "moves",
          "frame",
          "at",
          "engine",
          "error",
          "node",
          "nodes",
          "store",
          "from",
          "hash",
          "first",
          "atom",
          "maker",
          "literal",
          "sameHash",
          "recorder",
          "id",
          "alive",
          "older",
          "wakes",
          "settled",
          "turns",
          "row",
          "alternative",
          "table",
          "trail",
          "arguments",
          "positive",
          "java",
          "org",
          "com",
          "yield",
          "var",
          "record");

  public final ApiNames api;

  private final HandlerOptions options;
  private final ClassName handler;
  private final Identifiers classes;
  private final String prefix;
  private final Map<List<Object>, ClassName> perSymbol = new HashMap<>();
  private final Map<Symbol, String> storeFields = new HashMap<>();
  private final Map<Symbol, String> tableFields = new HashMap<>();
  private final Map<Object, String> suffixes = new HashMap<>();
  private final Map<Index, String> slotFields = new HashMap<>();
  private final Map<Symbol, List<String>> argumentFields = new HashMap<>();
  private final Map<Symbol, TypeName> records;
  private final IdentityHashMap<Plan, ClassName> matchers = new IdentityHashMap<>();
  private final Map<JavaType, String> usedFields = new HashMap<>();
  private final ClassName program;
  private final List<ClassName> views = new ArrayList<>();
  private final List<ClassName> queries = new ArrayList<>();

  /** The scope of classes and the records are shared by all modes. */
  public Names(
      ProgramPlan plan,
      Usage usage,
      Identifiers classes,
      Map<Symbol, TypeName> records,
      boolean isIsolated) {
    this.options = plan.rules().options();
    this.handler =
        ClassName.get(
            options.packageName(), ApiNames.handler(options.source(), plan.rules().mode()));
    String infix = isIsolated ? "Isolated" : ApiNames.infix(plan.rules().mode());
    this.api =
        new ApiNames(
            plan.rules().symbols(),
            plan.rules().queries(),
            plan.rules().prolog().exported(),
            plan.rules().mode());
    this.classes = classes;
    this.records = records;
    // Every handler of the unnamed package generates into it.
    String owner = Identifiers.classStem(options.source().simpleName());
    this.prefix = (options.packageName().isEmpty() ? owner : "") + infix;
    this.program = ClassName.get(options.packageName(), classes.number(owner + infix + "Program"));
    Identifiers fields = new Identifiers(false, INTERNAL);
    for (StorePlan store : plan.stores().values()) {
      Symbol symbol = store.symbol();
      if (symbol.isPredicate()) {
        String bare = symbol.name().replaceFirst("^" + Library.MODULE + ":", "").replace("$", "");
        ClassName code =
            newClass(Identifiers.classStem(Identifiers.spell(bare)) + symbol.arity() + "Predicate");
        perSymbol.put(List.of(symbol, "Call"), code);
        matchers.put(store.plans().get(0), code);
        continue;
      }
      String variant =
          switch (symbol.variant()) {
            case POSITIVE, PREDICATE -> "";
            case NEGATIVE -> "Not";
            case GONE -> "Gone";
            case RETURNING -> "Returning";
          };
      String stem = variant + Identifiers.classStem(api.stem(symbol));
      for (String role : List.of("Node", "Store", "Call")) {
        perSymbol.put(List.of(symbol, role), newClass(stem + role));
      }
      String field = Identifiers.decapitalise(stem);
      storeFields.put(symbol, fields.number(field + "Store"));
      tableFields.put(symbol, fields.number(field + "Table"));
      for (Index index : usage.indexes(symbol)) {
        String positions =
            index.positions().stream()
                .map(at -> Integer.toString(at + 1))
                .collect(Collectors.joining("_"));
        suffixes.put(
            index,
            "$"
                + (index.isOfArguments()
                    ? positions
                    : "key" + (usage.indexes(symbol).indexOf(index) + 1)));
        slotFields.put(index, fields.number(field + index(index)));
      }
      usage
          .orderings(symbol)
          .forEach(
              ordering ->
                  suffixes.put(
                      ordering, "$order" + (usage.orderings(symbol).indexOf(ordering) + 1)));
      Identifiers arguments = new Identifiers(false, INTERNAL);
      argumentFields.put(
          symbol,
          symbol.parameters().stream()
              .map(parameter -> arguments.number(variable(parameter.name())))
              .toList());
      store
          .allPlans()
          .forEach(occurrence -> matchers.put(occurrence, matcherName(occurrence.occurrence())));
    }
    plan.rules().views().forEach(view -> views.add(newClass(stemOf(view.members()) + "View")));
    plan.rules().queries().forEach(query -> queries.add(newClass(stemOf(query.rule()) + "Query")));
    plan.routines().stream()
        .filter(routine -> routine.occurrence().role().fires())
        .forEach(routine -> matchers.put(routine, matcherName(routine.occurrence())));
    for (UsedHandler used : plan.rules().used()) {
      usedFields.put(used.source(), fields.number("used" + used.source().simpleName()));
    }
  }

  /** Turns a rule's variable into a Java one. */
  public static String variable(String name) {
    String bare = name.replaceFirst("^_+", "");
    return bare.isEmpty() ? "value" : Identifiers.decapitalise(Identifiers.spell(bare));
  }

  private ClassName matcherName(Occurrence occurrence) {
    String role = Identifiers.capitalise(occurrence.role().name().toLowerCase(Locale.ROOT));
    String twin =
        occurrence.active().symbol().variant() == Symbol.Variant.RETURNING ? "Returning" : "";
    return newClass(
        stemOf(occurrence.rule())
            + role
            + (occurrence.role() == Occurrence.Role.RETRY ? "" : occurrence.number())
            + twin);
  }

  /** Returns what the names of a rule's classes start with. */
  public static String stemOf(Rule rule) {
    return Identifiers.classStem(Identifiers.spell(rule.name()));
  }

  public ClassName view(int number) {
    return views.get(number);
  }

  public ClassName query(int number) {
    return queries.get(number);
  }

  public ClassName newClass(String name) {
    return ClassName.get(options.packageName(), classes.number(prefix + name));
  }

  public ClassName handler() {
    return handler;
  }

  public ClassName program() {
    return program;
  }

  public ClassName node(Symbol symbol) {
    return Objects.requireNonNull(perSymbol.get(List.of(symbol, "Node")));
  }

  public ClassName store(Symbol symbol) {
    return Objects.requireNonNull(perSymbol.get(List.of(symbol, "Store")));
  }

  /** In SAT mode a constraint's two kinds of literal share their atoms. */
  public ClassName call(Symbol symbol) {
    Symbol owner =
        symbol.variant() == Symbol.Variant.NEGATIVE ? symbol.as(Symbol.Variant.POSITIVE) : symbol;
    return Objects.requireNonNull(perSymbol.get(List.of(owner, "Call")));
  }

  public TypeName record(Symbol symbol) {
    return Objects.requireNonNull(records.get(symbol.as(Symbol.Variant.POSITIVE)));
  }

  public ClassName matcher(Plan plan) {
    return Objects.requireNonNull(matchers.get(plan));
  }

  /** Returns how code with a {@code program} in scope reaches a store. */
  public CodeBlock storeOf(Symbol symbol) {
    return CodeBlock.of("program.$L", storeField(symbol));
  }

  public String storeField(Symbol symbol) {
    return Objects.requireNonNull(storeFields.get(symbol));
  }

  /** Returns the program's own field for the table of a store. */
  public String tableField(Symbol symbol) {
    return Objects.requireNonNull(tableFields.get(symbol));
  }

  /** Returns the program's own field for the slots of an index whose keys cannot change. */
  public String slotField(Index index) {
    return Objects.requireNonNull(slotFields.get(index));
  }

  public List<String> arguments(Symbol symbol) {
    return Objects.requireNonNull(argumentFields.get(symbol));
  }

  /** Returns the suffix for an index and its links. No name from a rule has a dollar in it. */
  public String index(Index index) {
    return Objects.requireNonNull(suffixes.get(index));
  }

  public String index(Range.Ordering ordering) {
    return Objects.requireNonNull(suffixes.get(ordering));
  }

  /** Returns the name of a store's method that updates the given arguments in place. */
  public static String update(List<Integer> changed) {
    return changed.stream()
        .map(position -> Integer.toString(position + 1))
        .collect(Collectors.joining("_", "update", ""));
  }

  /** Returns the program's field for the values of a type that bodies return. */
  public static String result(JavaType type) {
    return type.isTerm() ? "termResult" : "longResult";
  }

  public String usedField(JavaType source) {
    return Objects.requireNonNull(usedFields.get(source));
  }

  /** Returns the program's field for a view, or for the instances of a rule. */
  public static String field(Operator.Kind kind, int number) {
    return kind.name().toLowerCase(Locale.ROOT) + "$" + number;
  }
}
