package org.chr4j.benchmarks.edits;

import java.util.List;

/** A system's session, which holds facts and draws verdicts from them. */
interface Engine {
  /** Takes the first facts in one batch. A fact's position is its slot. */
  void load(List<Record> facts);

  /** Makes one edit, and brings the verdicts up to date. */
  void apply(Edit edit);

  /** Returns the total weight of the verdicts that hold now. */
  long weight();
}
