package org.chr4j.benchmarks.scale;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Command;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.report.Figure;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.benchmarks.scale.pairs.PairsHandler;
import org.chr4j.runtime.term.Term;

/**
 * Bytes for each stored constraint, by the growth of the live heap. Every key is different, which
 * is the index's worst case, and the store is also weighed whenever the index has just grown.
 */
public final class Footprint {
  private static final int TARGET_BYTES = 80;

  private Footprint() {}

  static List<Line> measure(Lab lab) throws IOException {
    int size = lab.size(1_000_000, 100_000);
    // This collector, told to leave no gaps, reports live bytes exactly. Layout is the default's.
    Command probe =
        Command.succeed(
            lab.newFolder("footprint"),
            Command.jdkTool("java"),
            "-XX:+UseSerialGC",
            "-XX:MarkSweepDeadRatio=0",
            "-XX:-UseTLAB",
            "-cp",
            Jvm.classPathOf(Footprint.class, Term.class),
            Footprint.class.getName(),
            Integer.toString(size));
    List<Line> weighings =
        probe
            .output()
            .lines()
            .filter(line -> line.matches("\\d+ \\d+"))
            .map(Footprint::line)
            .toList();
    Line worst =
        Collections.max(weighings, Comparator.comparingDouble(line -> line.measured().value()));
    return Stream.of(weighings.get(weighings.size() - 1), worst).distinct().toList();
  }

  private static Line line(String weighing) {
    String[] words = weighing.split(" ");
    // To a tenth of a byte: below that lies only the fixed cost of arrays' headers and the like.
    double each = Math.rint(10 * Double.parseDouble(words[1]) / Double.parseDouble(words[0])) / 10;
    return Line.of("one of " + words[0] + " stored pairs", Figure.bytes(each))
        .withTarget(TARGET_BYTES);
  }

  /** Stores as many pairs as the argument says, and prints lines of a count and its bytes. */
  public static void main(String[] args) {
    int size = Integer.parseInt(args[0]);
    // Loads the classes before the empty heap is weighed.
    new PairsHandler().pair(0, 0);
    Jvm.bytesAllocatedByThisThread();
    var handler = new PairsHandler();
    Map<Integer, Long> weights = new LinkedHashMap<>();
    long empty = Jvm.liveBytes();
    for (int count = 1; count <= size; count++) {
      long before = Jvm.bytesAllocatedByThisThread();
      handler.pair(count, -count);
      boolean indexGrew = Jvm.bytesAllocatedByThisThread() - before > count;
      if (count == size || (indexGrew && count > size / 10)) {
        weights.put(count, Jvm.liveBytes() - empty);
      }
    }
    handler.ask(size);
    if (handler.pairConstraints().size() != size
        || handler.foundConstraints().get(0).value() != -size) {
      throw new IllegalStateException("the store has lost pairs");
    }
    weights.forEach((count, bytes) -> System.out.println(count + " " + bytes));
  }
}
