package org.chr4j.benchmarks.edits;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.chr4j.benchmarks.drools.Drools;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.jspecify.annotations.Nullable;

/** A script of edits, with the same rules for each system. */
enum Scenario {
  PRICING(5_000, PricingScript::of, PricingEngine::new, new PricingStreams()),
  WINDOW(20_000, WindowScript::of, WindowEngine::new, new WindowStreams()),
  OUTAGES(5_000, OutagesScript::of, OutagesEngine::new, null);

  /** The number of orders, payments or nodes in a full run. */
  final int fullSize;

  private final IntFunction<Script> scripts;
  private final Supplier<Engine> handlers;
  private final TimefoldEngine.@Nullable Model streams;

  Scenario(
      int fullSize,
      IntFunction<Script> scripts,
      Supplier<Engine> handlers,
      TimefoldEngine.@Nullable Model streams) {
    this.fullSize = fullSize;
    this.scripts = scripts;
    this.handlers = handlers;
    this.streams = streams;
  }

  String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  Script script(int size) {
    return scripts.apply(size);
  }

  Workload onChr4j(int size) {
    return new OnChr4j(this, size);
  }

  Workload onDrools(int size) {
    return new OnDrools(this, size);
  }

  /** Returns nothing for recursive rules, which constraint streams cannot state. */
  Optional<Workload> onTimefold(int size) {
    return streams == null ? Optional.empty() : Optional.of(new OnTimefold(this, size));
  }

  private record OnChr4j(Scenario scenario, int size) implements Workload {
    @Override
    public IntFunction<Round> setUp() {
      Script script = scenario.script(size);
      return number -> script.round(scenario.handlers.get());
    }
  }

  private record OnDrools(Scenario scenario, int size) implements Workload {
    @Override
    public IntFunction<Round> setUp() {
      var drools = new Drools(Scenario.class, scenario.title() + ".drl");
      Script script = scenario.script(size);
      return number -> script.round(new DroolsEngine(drools.nextSession(), script.slotCount()));
    }
  }

  private record OnTimefold(Scenario scenario, int size) implements Workload {
    @Override
    public IntFunction<Round> setUp() {
      TimefoldEngine.Model model = Objects.requireNonNull(scenario.streams);
      Script script = scenario.script(size);
      return number -> script.round(new TimefoldEngine(model, script.slotCount()));
    }
  }
}
