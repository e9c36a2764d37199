package org.chr4j.samples.resolver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.samples.resolver.Catalogue.Clash;
import org.chr4j.samples.resolver.Catalogue.Need;
import org.chr4j.samples.resolver.Catalogue.Range;
import org.chr4j.samples.resolver.packages.PackagesSatHandler;
import org.chr4j.solvers.model.IntExpr;
import org.chr4j.solvers.model.IntModel;

/**
 * Chooses versions for some requests. Each statement is added under the sentence that says it, so
 * the names in a conflict are its explanation.
 */
public final class Resolver {
  private final PackagesSatHandler rules = new PackagesSatHandler();
  private final IntModel model = new IntModel(rules);
  private final IntExpr cost;

  /** States the problem. */
  public Resolver(Catalogue catalogue, List<Range> requests) {
    for (Range request : requests) {
      model.add(
          "You asked for " + request + ".",
          rules.wanted(request.name(), request.min(), request.max()));
    }
    Set<String> names = new TreeSet<>(catalogue.newest().keySet());
    requests.forEach(request -> names.add(request.name()));
    for (Need need : catalogue.needs()) {
      Range other = need.other();
      names.add(other.name());
      model.add(
          need.name() + " " + need.version() + " needs " + other + ".",
          rules.needs(need.name(), need.version(), other.name(), other.min(), other.max()));
    }
    for (Clash clash : catalogue.clashes()) {
      model.add(
          clash.name() + " cannot be installed with " + clash.other() + ".",
          rules.clash(clash.name(), clash.other()));
    }
    List<IntExpr> costs = new ArrayList<>();
    for (String name : names) {
      int newest = catalogue.newest().getOrDefault(name, 0);
      List<Formula> versions = new ArrayList<>();
      for (int version = 1; version <= newest; version++) {
        Formula chosen = rules.chosen(name, version);
        versions.add(chosen);
        model.add(chosen.implies(rules.installed(name)));
        // Being one version behind is worse than any number of extra packages.
        costs.add(model.count(chosen).times(1 + (newest - version) * (names.size() + 1L)));
      }
      model.add(
          newest == 0
              ? "There is no package " + name + "."
              : "The newest " + name + " is " + newest + ".",
          rules.installed(name).implies(Formula.anyOf(versions)));
    }
    cost = model.sum(costs);
  }

  /** Returns the packages to install: as few versions behind as can be, and then the fewest. */
  public Optional<Map<String, Integer>> resolve() {
    return model
        .minimize(cost)
        .map(
            best -> {
              Map<String, Integer> versions = new TreeMap<>();
              rules
                  .chosenConstraints()
                  .forEach(chosen -> versions.put(chosen.name(), chosen.version()));
              return versions;
            });
  }

  /** Returns why the requests cannot be met, in sentences that are all needed; none if they can. */
  public List<String> explain() {
    return model.conflict().orElse(List.of());
  }

  /**
   * Takes requests such as {@code spell} or {@code editor=3}; without any, shows three examples.
   */
  public static void main(String[] args) {
    List<String> lines =
        args.length > 0
            ? List.of(String.join(" ", args))
            : List.of("editor", "editor spell", "editor=3 spell");
    for (String line : lines) {
      List<Range> requests = Arrays.stream(line.split(" ", -1)).map(Resolver::request).toList();
      Resolver resolver = new Resolver(Catalogue.example(), requests);
      System.out.println(
          line
              + ": "
              + resolver
                  .resolve()
                  .map(versions -> "install " + versions)
                  .orElseGet(() -> "impossible\n  " + String.join("\n  ", resolver.explain())));
    }
  }

  private static Range request(String word) {
    if (!word.matches("[^=]+(=[1-9]\\d{0,8})?")) {
      throw new IllegalArgumentException(
          "'" + word + "' is not a request such as editor or editor=3");
    }
    int sign = word.indexOf('=');
    if (sign < 0) {
      return new Range(word, 1, Integer.MAX_VALUE);
    }
    int version = Integer.parseInt(word.substring(sign + 1));
    return new Range(word.substring(0, sign), version, version);
  }
}
