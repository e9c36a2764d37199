package org.chr4j.shell.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.TermPrinter;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Placeholder;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Var;

/** How a state is written: first the bindings of the goal's variables, then the store. */
public enum Notation {
  /** With operators, the store in its own order, and other variables told apart by numbers. */
  READABLE {
    @Override
    List<String> write(Map<String, Var> variables, List<Term> store, Operators operators) {
      Map<Var, String> names = namesOfUnbound(variables);
      int[] numbered = {0};
      Function<Var, String> unusedName =
          variable -> {
            String name;
            do {
              name = "_" + ++numbered[0];
            } while (variables.containsKey(name));
            return name;
          };
      Function<Var, String> naming = variable -> names.computeIfAbsent(variable, unusedName);
      List<String> lines = new ArrayList<>();
      for (Map.Entry<String, Var> binding : bindings(variables, names)) {
        // Printed as the right side of an equation, the value gets the brackets that it needs.
        Var left = new Placeholder(binding.getKey());
        names.put(left, binding.getKey());
        Term equation = Compound.of("=", left, binding.getValue());
        lines.add(TermPrinter.print(equation, operators, naming));
      }
      for (Term term : store) {
        // A negative literal has brackets in both notations.
        lines.add(
            term instanceof Compound negative && negative.is("not", 1)
                ? "not(" + TermPrinter.print(negative.arg(0), operators, naming) + ")"
                : TermPrinter.print(term, operators, naming));
      }
      return lines;
    }
  },

  /** Without operators or spaces, the store sorted bytewise, and other variables as {@code _}. */
  CANONICAL {
    @Override
    List<String> write(Map<String, Var> variables, List<Term> store, Operators operators) {
      Map<Var, String> names = namesOfUnbound(variables);
      Function<Var, String> naming = variable -> names.getOrDefault(variable, "_");
      List<String> lines = new ArrayList<>();
      for (Map.Entry<String, Var> binding : bindings(variables, names)) {
        lines.add(binding.getKey() + " = " + TermWriter.write(binding.getValue(), naming));
      }
      store.stream()
          .map(term -> TermWriter.write(term, naming).getBytes(UTF_8))
          .sorted(Arrays::compareUnsigned)
          .forEach(bytes -> lines.add(new String(bytes, UTF_8)));
      return lines;
    }
  };

  abstract List<String> write(Map<String, Var> variables, List<Term> store, Operators operators);

  /** Aliased variables all take the name of the earliest. */
  private static Map<Var, String> namesOfUnbound(Map<String, Var> variables) {
    Map<Var, String> names = new HashMap<>();
    variables.forEach(
        (name, variable) -> {
          if (variable.deref() instanceof Var unbound) {
            names.putIfAbsent(unbound, name);
          }
        });
    return names;
  }

  private static List<Map.Entry<String, Var>> bindings(
      Map<String, Var> variables, Map<Var, String> names) {
    return variables.entrySet().stream()
        .filter(entry -> !entry.getKey().startsWith("_"))
        .filter(
            entry ->
                !(entry.getValue().deref() instanceof Var unbound
                    && entry.getKey().equals(names.get(unbound))))
        .toList();
  }
}
