package org.chr4j.shell.lmntal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.chr4j.shell.lmntal.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * The link condition for bundles.
 *
 * <p>A context that stays once, with the bundle that it had, is <i>settled</i>: nothing happens to
 * those links, so several such contexts may even use one name. Every other bundle occurs twice, and
 * has as many links as one context of the head.
 */
public final class Bundles {
  private final Set<String> settled = new HashSet<>();
  private final Map<String, List<Syntax.Bundle>> occurrences = new LinkedHashMap<>();

  /** For each bundle, the context whose size it has. */
  private final Map<String, String> sources = new HashMap<>();

  Bundles(Template head, Template body) {
    for (Template.Context context : head.contexts()) {
      Syntax.Bundle bundle = context.bundle();
      List<Template.Context> uses = body.contextsNamed(context.name());
      if (bundle != null && uses.size() == 1 && sameName(bundle, uses.get(0).bundle())) {
        settled.add(context.name());
      } else if (bundle != null) {
        if (occurrences.containsKey(bundle.name())) {
          throw bundle.place().error("each context in a head needs a bundle of its own");
        }
        note(bundle, context.name());
      }
    }
    for (Template.Context context : body.contexts()) {
      if (context.bundle() != null && !settled.contains(context.name())) {
        note(context.bundle(), context.name());
      }
    }
    List<Template.Aggregate> waiting = new ArrayList<>(body.aggregates());
    while (!waiting.isEmpty()) {
      if (!waiting.removeIf(this::noteIfSized)) {
        throw waiting
            .get(0)
            .place()
            .error("no bundle of this aggregate leads to a process context");
      }
    }
    occurrences.forEach(Bundles::requireTwo);
  }

  /** Returns whether a context keeps the links of its bundle as they are. */
  public boolean isSettled(String context) {
    return settled.contains(context);
  }

  /** Returns a number for a bundle that is not settled. */
  public int number(String bundle) {
    return List.copyOf(occurrences.keySet()).indexOf(bundle);
  }

  /** Returns the context that has as many unnamed links as an aggregate has atoms. */
  public String source(Template.Aggregate aggregate) {
    return Objects.requireNonNull(sources.get(aggregate.bundles().get(0).name()));
  }

  private boolean noteIfSized(Template.Aggregate aggregate) {
    Optional<String> source =
        aggregate.bundles().stream()
            .map(bundle -> sources.get(bundle.name()))
            .filter(Objects::nonNull)
            .findFirst();
    source.ifPresent(context -> aggregate.bundles().forEach(bundle -> note(bundle, context)));
    return source.isPresent();
  }

  private void note(Syntax.Bundle bundle, String context) {
    occurrences.computeIfAbsent(bundle.name(), name -> new ArrayList<>()).add(bundle);
    String other = sources.putIfAbsent(bundle.name(), context);
    if (other != null && !other.equals(context)) {
      throw bundle
          .place()
          .error(
              "the bundle %s joins the links of %s and %s, which may differ in number"
                  .formatted(bundle.name(), other, context));
    }
  }

  private static void requireTwo(String name, List<Syntax.Bundle> all) {
    if (all.size() != 2) {
      String count = all.size() == 1 ? "only once" : "a third time";
      throw all.get(Math.min(all.size() - 1, 2))
          .place()
          .error("the bundle " + name + " occurs " + count + " in its rule, but has two ends");
    }
  }

  private static boolean sameName(Syntax.Bundle bundle, Syntax.@Nullable Bundle other) {
    return other != null && other.name().equals(bundle.name());
  }
}
