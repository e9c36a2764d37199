package org.chr4j.shell.lmntal.translate;

import static org.chr4j.shell.lmntal.translate.Chr.call;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.chr4j.shell.lmntal.check.Program;
import org.chr4j.shell.lmntal.check.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Translates a program to CHR.
 *
 * <p>LMNtal rewrites in one step, and prefers the earlier rule; CHR would fire halfway through a
 * body, and prefers the newer constraint. So the graph's constraints are all passive, and a match
 * starts only when the agenda tells {@code tryAtom(Anchor, Item, Probe, Rewrite)} or its like.
 */
public final class Translator {
  /** Anchors share a body through a constraint of its own if their copies would be more goals. */
  private static final int MOST_REPEATED_GOALS = 40;

  /** The CHR compiler's limits. One head is the attempt. */
  private static final int MOST_PARTNERS = 31;

  private static final int MOST_ARGUMENTS = 100;

  private final Schema schema;
  private final List<String> declarations = new ArrayList<>();
  private final List<Anchor> anchors = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private Translator(Program program) {
    this.schema = new Schema(program.rules());
  }

  /** Returns the CHR program, and what the agenda must know of it. */
  public static Translation translate(Program program) {
    Translator translator = new Translator(program);
    for (int number = 0; number < program.rules().size(); number++) {
      translator.rule(number, program.rules().get(number));
    }
    translator.housekeeping();
    return new Translation(
        translator.declarations,
        translator.text.toString(),
        translator.schema.all(),
        translator.anchors);
  }

  private void rule(int number, Rule rule) {
    text.append(Translation.HEADING).append(rule.place());
    text.append(rule.name() == null ? "" : ": " + rule.name().replaceAll("\\s", " ")).append('\n');
    List<Partner> partners = new Partners(rule, schema).all();
    checkSize(rule, partners);
    List<Partner> starts = partners.stream().filter(p -> earlierTwin(p, partners) == null).toList();
    List<String> guard = GuardWriter.write(rule);
    List<String> body = body(number, rule, starts.size());
    JoinOrder order = new JoinOrder(rule.guard());
    for (Partner start : starts) {
      Anchor anchor =
          new Anchor(
              anchors.size(),
              number,
              start.relation(),
              start.depth(),
              start.aspects(),
              start.bonds());
      anchors.add(anchor);
      match(anchor, order.from(start, partners), guard, body, new Variables(rule.guard()));
    }
    text.append('\n');
  }

  private static void checkSize(Rule rule, List<Partner> partners) {
    if (partners.size() > MOST_PARTNERS) {
      throw rule.place()
          .error("this head has more than " + MOST_PARTNERS + " atoms and cells; split the rule");
    } else if (partners.stream().anyMatch(partner -> partner.arguments().size() > MOST_ARGUMENTS)) {
      throw rule.place().error("an atom in this head has too many arguments");
    }
  }

  private List<String> body(int number, Rule rule, int copies) {
    Variables names = new Variables(rule.guard());
    List<String> goals = BodyWriter.write(rule, names);
    if ((copies - 1) * goals.size() <= MOST_REPEATED_GOALS
        || names.used().size() > MOST_ARGUMENTS) {
      return goals;
    }
    declarations.add(call("body" + number, names.used().values()));
    String shared = call("body" + number, names.used().keySet());
    emit(List.of(shared), List.of(), goals);
    return List.of(shared);
  }

  private void match(
      Anchor anchor,
      List<Partner> partners,
      List<String> guard,
      List<String> body,
      Variables names) {
    String attempt =
        call(
            anchor.relation().kind().attempt(),
            anchor.number(),
            partners.get(0).item(),
            names.probe(),
            names.rewrite());
    List<String> heads = new ArrayList<>(List.of(attempt));
    partners.forEach(partner -> heads.add(partner.text()));

    // Trying twins in every order would take factorial time to fail.
    List<String> tests = new ArrayList<>();
    List<Partner> searched = partners.subList(1, partners.size());
    for (Partner partner : searched) {
      Partner twin = earlierTwin(partner, searched);
      if (twin != null) {
        tests.add(call(partner.item() + ".isStoredBefore", twin.item()));
      }
    }
    tests.addAll(guard);
    emit(heads, tests, body);
  }

  private static @Nullable Partner earlierTwin(Partner partner, List<Partner> partners) {
    return partners.subList(0, partners.indexOf(partner)).stream()
        .filter(partner::isTwinOf)
        .reduce((first, second) -> second)
        .orElse(null);
  }

  private void housekeeping() {
    text.append("% Items that a body has changed or removed, and attempts that found no match\n");
    for (Relation relation : schema.all()) {
      declarations.add(call(relation.constraint(), relation.types()));
      String item =
          call(
              relation.constraint(), "Item", Collections.nCopies(relation.types().size() - 1, "_"));
      String drop = call(relation.kind().drop(), relation.number(), "Item");
      emit(List.of(drop, item + " # passive"), List.of(), List.of("true"));
    }
    for (Relation.Kind kind : schema.all().stream().map(Relation::kind).distinct().toList()) {
      declarations.add(call(kind.drop(), "int", kind.type()));
      declarations.add(call(kind.attempt(), "int", kind.type(), "Probe", "Rewrite"));
      emit(List.of(kind.attempt() + "(_, _, _, _)"), List.of(), List.of("true"));
    }
  }

  private void emit(List<String> heads, List<String> guard, List<String> body) {
    text.append(String.join(", ", heads)).append(" <=>\n    ");
    text.append(guard.isEmpty() ? "" : String.join(", ", guard) + " |\n    ");
    text.append(String.join(",\n    ", body)).append(".\n");
  }
}
