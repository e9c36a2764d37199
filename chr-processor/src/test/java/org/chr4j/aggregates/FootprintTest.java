package org.chr4j.aggregates;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chr4j.aggregates.ledger.LedgerAdaptiveHandler;
import org.chr4j.aggregates.ledger.LedgerHandler;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.junit.jupiter.api.Test;

/** Weighs stores by the growth of the live heap, in a JVM whose collector reports that exactly. */
public class FootprintTest {
  private static final int FACTS = 125_000;

  @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
  @Constraint("line(String order, long cents), closed(String order)")
  @Rule("closed(O) \\ line(O, _) <=> true")
  public static class Ledger {}

  @Test
  void anAdaptiveFactTakesAtMostTwiceTheBytesOfAPlainOne() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process weighing =
        new ProcessBuilder(
                java,
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:MarkSweepDeadRatio=0",
                "-XX:-UseTLAB",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                FootprintTest.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<Long> bytes = weighing.inputReader().lines().map(Long::valueOf).toList();

    assertThat(bytes).hasSize(3);
    assertWithMessage("inserted, of %s", bytes).that(bytes.get(1)).isAtMost(2 * bytes.get(0));
    assertWithMessage("labelled, of %s", bytes).that(bytes.get(2)).isAtMost(2 * bytes.get(0));
  }

  /**
   * Prints the bytes of a plain, an inserted and a labelled fact, each with a string of its own.
   */
  public static void main(String[] arguments) {
    weigh(LedgerHandler::new, (handler, i) -> handler.line("order" + i, i));
    weigh(LedgerAdaptiveHandler::new, (handler, i) -> handler.insertLine("order" + i, i));
    weigh(LedgerAdaptiveHandler::new, (handler, i) -> handler.assume(i).line("order" + i, i));
  }

  private static <H> void weigh(Supplier<H> maker, BiConsumer<H, Integer> teller) {
    H handler = maker.get();
    long before = liveBytes();
    IntStream.range(0, FACTS).forEach(i -> teller.accept(handler, i));
    try {
      System.out.println((liveBytes() - before) / FACTS);
    } finally {
      Reference.reachabilityFence(handler);
    }
  }

  private static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
