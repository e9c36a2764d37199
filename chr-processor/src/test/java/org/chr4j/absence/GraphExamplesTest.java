package org.chr4j.absence;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.search.Goals.stored;
import static org.chr4j.search.Goals.tell;

import org.chr4j.absence.addingnodes.AddingNodesHandler;
import org.chr4j.absence.connected.ConnectedHandler;
import org.chr4j.absence.passivenodes.PassiveNodesHandler;
import org.chr4j.annotations.Rule;
import org.junit.jupiter.api.Test;

/** Examples 10 and 16 of "Extending CHR with Negation as Absence", which add to its figure 1. */
public class GraphExamplesTest {
  static final String FIGURE_1 =
      """
      node(A) \\ node(A) <=> true.
      edge(A, _) \\\\ node(A) <=> true.
      edge(_, B) \\\\ node(B) <=> true.
      path(A, B, C) \\ path(A, B, C) <=> true.
      node(A) ==> path(A, A, A).
      edge(A, B), path(B, _, C) ==> A \\== B, A \\== C | path(A, B, C).
      path(A, _, _) \\\\ node(A) <=> true.
      path(A, B, C) \\\\ edge(A, B), path(B, _, C) <=> A \\== B | true.
      reaches(A, B) \\ reaches(A, B) <=> true.
      path(A, _, B) ==> reaches(A, B).
      reaches(A, B) \\\\ path(A, _, B) <=> true.
      cut(A, B), edge(A, B) <=> true.
      drop(A), node(A) <=> true.
      """;

  static final String DECLARATIONS =
      ":- chr_constraint node/1, edge/2, path/3, reaches/2, cut/2, drop/1, strongly_connected/0.";

  @Rule(DECLARATIONS)
  @Rule(FIGURE_1)
  @Rule("strongly_connected, node(A), node(B) \\\\ reaches(A, B) ==> edge(A, B)")
  public static class Connected {}

  @Test
  void example10EdgesAreAddedUntilEveryNodeReachesEveryOther() {
    var handler = new ConnectedHandler();
    tell(handler, "node(a), node(b), node(c), strongly_connected");
    assertThat(stored(handler, "reaches")).hasSize(9);

    var pair = new ConnectedHandler();
    tell(pair, "node(a), node(b), strongly_connected, cut(a, b)");
    assertThat(stored(pair, "edge")).containsExactly("edge(a,b)", "edge(b,a)");
    assertThat(stored(pair, "reaches")).hasSize(4);
  }

  @Test
  void figure1FollowsNodesThatAreUnified() {
    var handler = new ConnectedHandler();
    tell(handler, "node(a), node(X), node(Y), node(d), edge(a, X), edge(Y, d), X = Y");
    assertThat(stored(handler, "reaches")).contains("reaches(a,d)");
    assertThat(stored(handler, "reaches")).hasSize(6);
  }

  @Rule(DECLARATIONS)
  @Rule("edge(A, B) ==> node(A), node(B)")
  @Rule(FIGURE_1)
  public static class AddingNodes {}

  /** Removing the second {@code node(b)} tries the rule that misses {@code node(c)}. */
  @Test
  void example16ARemovedDuplicateCostsAnEdge() {
    var handler = new AddingNodesHandler();
    tell(handler, "edge(a, b), edge(b, c)");
    assertThat(stored(handler, "node")).containsExactly("node(a)", "node(b)", "node(c)");
    assertThat(stored(handler, "edge")).containsExactly("edge(a,b)");
  }

  @Rule(DECLARATIONS)
  @Rule("edge(A, _) \\\\ node(A) # passive ==> node(A)")
  @Rule("edge(_, B), absent(node(B) # Id) ==> node(B) pragma passive(Id)")
  @Rule(FIGURE_1)
  public static class PassiveNodes {}

  @Test
  void example16PassiveNegatedHeadsAddNodesAndLetThemGo() {
    var handler = new PassiveNodesHandler();
    tell(handler, "edge(a, b), edge(b, c)");
    assertThat(stored(handler, "edge")).containsExactly("edge(a,b)", "edge(b,c)");
    assertThat(stored(handler, "reaches")).contains("reaches(a,c)");
    tell(handler, "drop(c)");
    assertThat(stored(handler, "node")).containsExactly("node(a)", "node(b)");
    assertThat(stored(handler, "edge")).containsExactly("edge(a,b)");
  }
}
