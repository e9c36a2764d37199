package org.chr4j.runtime.store;

/** A row dressed as a node, for snapshots, events and searches. No store holds it. */
public abstract class RowNode extends Node {
  /** What it stands for. */
  public final Row row;

  protected RowNode(Row row) {
    this.row = row;
    this.id = row.id();
  }
}
