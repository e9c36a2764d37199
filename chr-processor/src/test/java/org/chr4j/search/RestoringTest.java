package org.chr4j.search;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.search.shelf.ShelfHandler;
import org.junit.jupiter.api.Test;

/** A store that only an index looks into cuts its list between calls. Backtracking must cope. */
public class RestoringTest {
  @Constraint("item/1")
  @Constraint("take/1")
  @Rule("take(K), item(K) <=> true")
  public static class Shelf {}

  @Test
  void whatAnEarlierCallRestoredDoesNotMisleadALaterOne() {
    var h = new ShelfHandler();
    h.tellGoal(h.parseGoal("item(a), item(b), (take(a), fail ; true)"));
    h.tellGoal(h.parseGoal("item(c), (item(d), (take(c), fail ; fail) ; true)"));
    assertThat(h.toString()).isEqualTo("{item(a), item(b), item(c)}");
  }
}
