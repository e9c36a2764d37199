package org.chr4j.samples.configurator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.chr4j.samples.configurator.bicycle.BicycleAdaptiveHandler;
import org.chr4j.samples.configurator.bicycle.FittedConstraint;
import org.chr4j.samples.configurator.bicycle.TotalConstraint;

/**
 * One customer's order. Every choice and every line of the catalogue is told under a label of its
 * own, which stands for a sentence, so a set of labels reads as an explanation.
 */
final class Order {
  private final BicycleAdaptiveHandler bicycle = new BicycleAdaptiveHandler();
  private final List<String> sentences = new ArrayList<>();
  private int budgetLabel = -1;

  Order() {
    needs(Part.MOTOR, Part.BATTERY);
    needs(Part.MOTOR, Part.DISC_BRAKES);
    needs(Part.CHILD_SEAT, Part.RACK);
    needs(Part.DYNAMO, Part.LIGHTS);
    excludes(Part.CARBON_FRAME, Part.RACK);
    excludes(Part.BATTERY, Part.DYNAMO);
  }

  void choose(Part part) {
    bicycle.assume(label("you chose " + part)).fitted(part);
  }

  void withdraw(Part part) {
    bicycle.delete(label("you chose " + part));
  }

  void setBudget(int most) {
    bicycle.delete(budgetLabel);
    budgetLabel = label("your budget is " + most);
    bicycle.assume(budgetLabel).budget(most);
  }

  /** Returns sentences that cannot all hold, though any fewer can; none if the order is fine. */
  List<String> conflict() {
    return sentencesOf(bicycle.minimalExplanation());
  }

  /** Returns why a part is fitted. */
  List<String> reasonsFor(Part part) {
    return sentencesOf(bicycle.labelsOf(new FittedConstraint(part)));
  }

  List<Part> parts() {
    return bicycle.fittedConstraints().stream().map(FittedConstraint::part).sorted().toList();
  }

  int price() {
    return bicycle.totalConstraints().stream().mapToInt(TotalConstraint::price).sum();
  }

  private void needs(Part part, Part needed) {
    bicycle.assume(label(part + " needs " + needed)).needs(part, needed);
  }

  private void excludes(Part part, Part excluded) {
    bicycle.assume(label(part + " rules out " + excluded)).excludes(part, excluded);
  }

  private int label(String sentence) {
    if (!sentences.contains(sentence)) {
      sentences.add(sentence);
    }
    return sentences.indexOf(sentence);
  }

  private List<String> sentencesOf(Collection<Integer> labels) {
    return labels.stream().map(sentences::get).toList();
  }
}
