package org.chr4j.runtime.adaptive;

import java.util.List;
import org.chr4j.runtime.engine.RuleId;
import org.chr4j.runtime.image.Catalogue;
import org.chr4j.runtime.image.Fit;
import org.chr4j.runtime.image.Image;
import org.chr4j.runtime.image.StateReader;
import org.chr4j.runtime.image.StateWriter;
import org.chr4j.runtime.image.StoredNodes;

/**
 * Saves an adaptive context: what was told to it, from which any plan can derive the rest, and then
 * the derivation, which only the same plan takes up.
 */
record AdaptiveImage(AdaptiveEngine engine) implements Image {
  /** These stand where a constraint has the number of its kind. */
  static final int EQUATION = -1;

  static final int GOAL = -2;
  static final int BINDING = -3;

  private static final List<RuleId> WAYS =
      List.of(Firing.PERMANENT, Firing.ASSUMPTION, Firing.INSERTION);

  @Override
  public void save(Catalogue catalogue, StateWriter out) {
    StoredNodes stored = new StoredNodes(catalogue);
    Census census = new Census(engine, stored);
    DerivationWriter writer = new DerivationWriter(engine, catalogue, census, out);
    out.writeAll(
        census.told,
        fact -> {
          out.writeNumber(WAYS.indexOf(fact.maker.rule));
          out.writeNumber(fact.label);
          writer.writeContent(fact);
        });
    // Behind a failure the higher strata rest on values that can no longer be read.
    boolean keepsDerivation =
        engine.derivation.failed() == null || !engine.derivation.strata.exist();
    out.writeFlag(keepsDerivation);
    if (keepsDerivation) {
      writer.write(stored);
    }
  }

  @Override
  public void restore(Fit fit, long clock, StateReader in) {
    DerivationGraph derivation = engine.derivation;
    DerivationGraph.Level level = engine.beginUnheard();
    boolean done = false;
    try {
      DerivationReader reader = new DerivationReader(engine, fit, in);
      in.readEach(
          () -> {
            RuleId way = WAYS.get(in.readInt());
            int label = in.readInt();
            reader.readFact(in.readInt(), fact -> tell(way, label, fact));
          });
      if (in.readFlag() && fit.isExact) {
        derivation.agenda.rollback(level.agenda());
        reader.read(clock);
      } else {
        in.finish();
        engine.trail.advanceTo(clock);
        engine.settle();
      }
      done = true;
    } finally {
      fit.catalogue.setPast(program -> null);
      if (done) {
        derivation.commit(level);
      } else {
        engine.end(level, false);
      }
    }
  }

  private void tell(RuleId way, int label, Fact fact) {
    if (way == Firing.INSERTION) {
      engine.derivation.assumptions.insert(fact);
    } else {
      engine.derivation.assumptions.tell(
          way == Firing.PERMANENT ? null : Integer.valueOf(label), fact);
    }
  }
}
