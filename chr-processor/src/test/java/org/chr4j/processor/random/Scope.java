package org.chr4j.processor.random;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The variables that have values at some point of a rule, oldest first, with their types. */
final class Scope {
  private static final Pattern VARIABLE = Pattern.compile("(?<![\\w\"])[A-Z]\\d?\\b");

  private final Map<String, ArgumentType> types = new LinkedHashMap<>();
  private final Set<String> outer = new HashSet<>();

  /** The types that the heads so far give to their variables. */
  private final Map<String, ArgumentType> inHeads = new HashMap<>();

  /** Returns a scope for negated heads, whose new variables stay inside. */
  Scope inner() {
    Scope inner = new Scope();
    inner.types.putAll(types);
    inner.outer.addAll(types.keySet());
    return inner;
  }

  void declare(String name, ArgumentType type) {
    types.put(name, type);
  }

  /** Returns whether a variable has its value from a goal, and not from a head. */
  boolean isNamed(String name) {
    return !inHeads.containsKey(name);
  }

  /** Declares the variables in an argument of a head. */
  void match(String pattern, ArgumentType type) {
    for (String name : VARIABLE.matcher(pattern).results().map(MatchResult::group).toList()) {
      ArgumentType shared =
          Objects.requireNonNull(inHeads.getOrDefault(name, type).sharedWith(type));
      inHeads.put(name, shared);
      if (!outer.contains(name)) {
        types.put(name, shared);
      }
    }
  }

  /** Returns whether a variable may stand in an argument of a head, and could match there. */
  boolean fits(String name, ArgumentType type) {
    ArgumentType known = types.getOrDefault(name, type);
    return inHeads.getOrDefault(name, type).sharedWith(type) != null
        && (known.sharedWith(type) != null || known.accepts(type) || type.accepts(known));
  }

  List<String> variables() {
    return List.copyOf(types.keySet());
  }

  List<String> variables(Predicate<ArgumentType> wanted) {
    return types.keySet().stream().filter(name -> wanted.test(typeOf(name))).toList();
  }

  List<String> terms() {
    return variables(type -> type == ArgumentType.TERM);
  }

  /** Returns those that are not from outside a negated head. */
  List<String> own() {
    return types.keySet().stream().filter(name -> !outer.contains(name)).toList();
  }

  /** Returns the variables, and the calls on them, that have certain types. */
  List<String> operands(Predicate<ArgumentType> wanted) {
    return operands().entrySet().stream()
        .filter(operand -> wanted.test(operand.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  ArgumentType typeOf(String operand) {
    return Objects.requireNonNull(
        types.containsKey(operand) ? types.get(operand) : operands().get(operand), operand);
  }

  private Map<String, ArgumentType> operands() {
    Map<String, ArgumentType> operands = new LinkedHashMap<>(types);
    types.forEach((name, type) -> operands.putAll(type.callsOn(name)));
    return operands;
  }
}
