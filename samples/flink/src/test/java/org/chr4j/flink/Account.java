package org.chr4j.flink;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Rules that show a lost store, a lost history or a lost binding in their output. */
@Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
@Constraint(
    "pay(long amount), pair(long low, long high), clock(long now), due(long amount, long now)")
@Constraint("owner/1, opened(String key), note(org.chr4j.flink.Account.Note note), spin(long n)")
@Rule(
    """
    negative @ pay(A) <=> A < 0 | fail.
    pair     @ pay(A), pay(B) ==> A < B | pair(A, B).
    due      @ clock(Now), pay(A) ==> due(A, Now).
    spin     @ spin(N) <=> M is N + 1, spin(M).
    """)
public final class Account {
  /** A value that cannot be saved without a codec. */
  public static final class Note {
    final String text;

    Note(String text) {
      this.text = text;
    }
  }

  private Account() {}
}
