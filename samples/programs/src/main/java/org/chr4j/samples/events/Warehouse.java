package org.chr4j.samples.events;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.handler.Subscription;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.term.Var;
import org.chr4j.samples.events.warehouse.WarehouseHandler;

/** Ships orders from stock, and tells listeners only about what has really happened. */
@Constraint("stock(String item, int count)")
@Constraint("order(String item, int count, Term status)")
@Constraint("shipment(String item, int count)")
@Rule(
    """
    restock @ stock(I, A), stock(I, B) <=> stock(I, A + B).
    ship    @ stock(I, S), order(I, N, Status) <=> N =< S |
                  shipment(I, N), Status = shipped, stock(I, S - N).
    """)
public final class Warehouse {
  private Warehouse() {}

  /** Prints what the listeners hear. */
  public static void main(String[] args) {
    var warehouse = new WarehouseHandler();
    Var status = warehouse.newVar("Status");
    Subscription shipments =
        warehouse.onShipmentAdded(s -> System.out.println("ship " + s.count() + " " + s.item()));
    warehouse.onOrderAdded(o -> System.out.println("waiting for " + o.count() + " " + o.item()));
    warehouse.onOrderRemoved(o -> System.out.println("no longer waiting for " + o.item()));
    warehouse.onBound(status, value -> System.out.println("status: " + value));

    warehouse.stock("bolts", 3);
    warehouse.order("bolts", 5, status);

    try (Checkpoint trial = warehouse.newCheckpoint()) {
      warehouse.stock("bolts", 2);
      System.out.println("would two more do? " + !status.isUnbound());
      trial.rollback();
    }

    warehouse.stock("bolts", 10);
    shipments.close();
  }
}
