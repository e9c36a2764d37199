package org.chr4j.benchmarks.edits;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.benchmarks.edits.Outages.CutOff;
import org.chr4j.benchmarks.edits.Outages.Link;
import org.chr4j.benchmarks.edits.Outages.Node;
import org.chr4j.benchmarks.edits.Outages.Source;
import org.chr4j.benchmarks.edits.Pricing.Customer;
import org.chr4j.benchmarks.edits.Pricing.Line;
import org.chr4j.benchmarks.edits.Pricing.Offer;
import org.chr4j.benchmarks.edits.Pricing.Order;
import org.chr4j.benchmarks.edits.Pricing.Price;
import org.chr4j.benchmarks.edits.Pricing.Review;
import org.chr4j.benchmarks.edits.Window.Payment;
import org.chr4j.benchmarks.edits.Window.Suspect;

/** Works out the verdicts of any of the workloads anew each time, in plain Java. */
final class FromScratch implements Engine {
  private final Map<Integer, Record> slots = new HashMap<>();

  @Override
  public void load(List<Record> facts) {
    facts.forEach(fact -> slots.put(slots.size(), fact));
  }

  @Override
  public void apply(Edit edit) {
    slots.compute(edit.slot(), (slot, before) -> edit.after());
  }

  @Override
  public long weight() {
    return Stream.of(reviews(), suspects(), cutOff())
        .flatMap(Collection::stream)
        .mapToLong(Verdict::weight)
        .sum();
  }

  private List<Review> reviews() {
    Map<Integer, Long> prices = all(Price.class).collect(toMap(Price::product, Price::cents));
    Map<Integer, Long> totals =
        all(Line.class)
            .collect(toMap(Line::order, l -> l.quantity() * prices.get(l.product()), Long::sum));
    Map<Integer, Integer> best =
        all(Offer.class).collect(toMap(Offer::customer, Offer::percent, Math::max));
    Map<Integer, Long> owed =
        all(Order.class)
            .collect(
                toMap(
                    Order::customer,
                    o -> totals.getOrDefault(o.id(), 0L) * (100 - best.get(o.customer())) / 100,
                    Long::sum));
    return all(Customer.class)
        .filter(customer -> owed.getOrDefault(customer.id(), 0L) > customer.limit())
        .map(customer -> new Review(customer.id(), owed.get(customer.id())))
        .toList();
  }

  private List<Suspect> suspects() {
    Map<Integer, List<Payment>> byCard = all(Payment.class).collect(groupingBy(Payment::card));
    return all(Payment.class)
        .map(last -> new Suspect(last.id(), countUpTo(last.time(), byCard.get(last.card()))))
        .filter(suspect -> suspect.count() > 3)
        .toList();
  }

  private static long countUpTo(long time, List<Payment> payments) {
    return payments.stream()
        .filter(payment -> payment.time() <= time && time - payment.time() < Window.SECONDS)
        .count();
  }

  private List<CutOff> cutOff() {
    Map<Integer, List<Link>> links = all(Link.class).collect(groupingBy(Link::start));
    Deque<Integer> open = new ArrayDeque<>(all(Source.class).map(Source::node).toList());
    Set<Integer> reached = new HashSet<>();
    while (!open.isEmpty()) {
      int node = open.remove();
      if (reached.add(node)) {
        links.getOrDefault(node, List.of()).forEach(link -> open.add(link.target()));
      }
    }
    return all(Node.class)
        .map(Node::id)
        .filter(id -> !reached.contains(id))
        .map(CutOff::new)
        .toList();
  }

  private <T> Stream<T> all(Class<T> type) {
    return slots.values().stream().filter(type::isInstance).map(type::cast);
  }
}
