package org.chr4j.runtime.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Writing and ordering, against SWI-Prolog's recorded answers. */
class RecordedTermsTest {
  @Test
  void writesTheSameText() throws IOException {
    List<String> wrong = new ArrayList<>();
    for (List<String> row : Recorded.rows("write")) {
      String text = TermWriter.write(Recorded.decode(row.get(0)), Var::name);
      // The one difference: bare, the replacement character is read as a sign of a wrong encoding.
      String expected = row.get(1).equals("\uFFFD") ? "'\uFFFD'" : row.get(1);
      if (!text.equals(expected)) {
        wrong.add(row + " but " + text + "\n");
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  void ordersEveryPairAlike() throws IOException {
    List<Term> lefts = Recorded.terms("terms");
    List<Term> rights = Recorded.terms("terms");
    List<List<String>> orders = Recorded.rows("order");
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < lefts.size(); i++) {
      for (int j = 0; j < rights.size(); j++) {
        Term a = lefts.get(i);
        Term b = rights.get(j);
        int expected = "<=>".indexOf(orders.get(i).get(0).charAt(j)) - 1;
        if (Terms.compare(a, b) != expected) {
          wrong.add(a + " with " + b + " should be " + expected + "\n");
        }
        assertEquals(expected == 0, a.equals(b));
        assertEquals(expected == 0, a.sameAs(TestVar.boundTo(b)));
        assertEquals(expected == 0, Terms.canUnify(a, b));
        assertTrue(
            expected != 0 || (a.hashCode() == b.hashCode() && Terms.hash(a) == Terms.hash(b)));
      }
    }
    assertEquals(List.of(), wrong);
  }
}
