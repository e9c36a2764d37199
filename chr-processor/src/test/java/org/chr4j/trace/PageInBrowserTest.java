package org.chr4j.trace;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.trace.order.OrderAdaptiveHandler;
import org.chr4j.trace.shop.ShopHandler;
import org.chr4j.trace.steps.StepsHandler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("external")
class PageInBrowserTest {
  @TempDir Path folder;

  @Test
  void stepsForwardAndBackByButtonsAndKeys() throws IOException, InterruptedException {
    var h = new ShopHandler();
    h.stock("tea", 5);
    h.order("tea", 2);
    String script =
        """
        const store = () => say(texts('#store .row:not(.removed) .text'));
        say(texts('#headline')); say(texts('#rule')); say(texts('#match .value'));
        say(texts('#graph .current text')); store();
        click('#back'); store();
        press('ArrowLeft'); store();
        press('ArrowRight', true); say(texts('#position'));
        click('#back'); click('#forward'); store(); say(document.getElementById('forward').disabled);
        click('#store .added'); say(texts('#graph-title'));
        press('Home'); say(texts('#store'));
        """;
    assertThat(Chromium.visit(h.trace().toHtml("shop"), script, folder))
        .containsExactly(
            "Rule sell fires",
            "sell @ order(I, N), stock(I, M) <=> N > 0, M >= N | sold(I), stock(I, M - N)",
            "I = \"tea\" | N = 2 | M = 5",
            "sell",
            "sold(\"tea\") | stock(\"tea\", 3)",
            "stock(\"tea\", 5) | order(\"tea\", 2)",
            "stock(\"tea\", 5)",
            "Step 3 of 3",
            "sold(\"tea\") | stock(\"tea\", 3)",
            "true",
            "Why sold(\"tea\")",
            "The store is empty")
        .inOrder();
  }

  @Test
  void usersTextStaysText() throws IOException, InterruptedException {
    String markup = "</script><img src=data:, onerror=errors.push(1)><!-- &amp; \u00e9";
    var h = new ShopHandler();
    h.note(Terms.compound("say", Terms.atom(markup)));
    String script =
        """
        say(texts('#title')); say(texts('#match .value')); say(texts('#store .added .text'));
        say(texts('#graph .added title')); say(texts('#rule').includes("'<" + "/script><" + "!--'"));
        say(document.querySelectorAll('img').length);
        """;
    assertThat(Chromium.visit(h.trace().toHtml(markup), script, folder))
        .containsExactly(
            markup,
            "X = '" + markup + "'",
            "note(said('" + markup + "'))",
            "note(said('" + markup + "')) #2",
            "true",
            "0")
        .inOrder();
  }

  @Test
  void everyStepOfARunWithBindingsAndDeletionsShows() throws IOException, InterruptedException {
    var h = new OrderAdaptiveHandler();
    Var[] v = Stream.of("A", "B", "C").map(h::newVar).toArray(Var[]::new);
    for (int i = 0; i < v.length; i++) {
      h.assume(i).leq(v[i], v[(i + 1) % v.length]);
    }
    h.delete(0);
    String script =
        """
        for (const mode of ['#show-all', '#show-cone']) {
          click(mode); press('Home');
          while (!document.getElementById('forward').disabled) {
            click('#forward');
            if (document.getElementById('graph').outerHTML.includes('NaN')) say(texts('#position'));
          }
        }
        say(texts('#store .row:not(.removed) .text').split(' | ').sort().join(' '));
        """;
    assertThat(Chromium.visit(h.trace().toHtml("leq"), script, folder))
        .containsExactly("leq(B, A) leq(B, C) leq(C, A)");
  }

  @Test
  void aLongTraceSaysThatItIsCutAndDrawsPartOfTheGraph() throws IOException, InterruptedException {
    var h = new StepsHandler();
    h.down(100_000);
    String script =
        """
        press('End'); say(texts('#notice:not([hidden])')); say(texts('#store .added .text'));
        say(document.querySelectorAll('#graph .node').length);
        """;
    assertThat(Chromium.visit(h.trace().toHtml("long"), script, folder))
        .containsExactly(
            "The trace is cut after 10,000 events, and has 3,333 of 100,000 firings.",
            "down(96667)",
            "48")
        .inOrder();
  }
}
