package org.chr4j.benchmarks.dimacs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Row;
import org.chr4j.benchmarks.harness.Schedule;
import org.chr4j.benchmarks.harness.Suite;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.report.Line;
import org.chr4j.runtime.sat.Dimacs;

/** A row for each family of files in a folder. The targets are on the sum of all three. */
public record DimacsSuite(Optional<Path> folder) implements Suite {
  private static final String SAT4J = "Sat4j";
  private static final String MINISAT = "MiniSat";
  private static final int WARM_UPS = 30;

  @Override
  public String name() {
    return "dimacs";
  }

  @Override
  public List<Row> rows() {
    return List.of(family("uf250", "SAT"), family("uuf250", "UNSAT"), family("hole", "UNSAT"));
  }

  @Override
  public List<Line> summary(List<Line> lines) {
    return Stream.concat(
            sum(lines, SAT4J)
                .map(sum -> Line.speedUp("all", sum.ours, SAT4J, sum.peer).withTarget(1)),
            sum(lines, MINISAT)
                .map(sum -> Line.cost("all", sum.ours, MINISAT, sum.peer).withTarget(1.5)))
        .toList();
  }

  private record Sum(double ours, double peer) {}

  private Stream<Sum> sum(List<Line> lines, String peer) {
    List<Line> against = lines.stream().filter(line -> line.isAgainst(peer)).toList();
    if (against.size() < rows().size()) {
      return Stream.empty();
    }
    return Stream.of(
        new Sum(
            against.stream().mapToDouble(line -> line.measured().value()).sum(),
            against.stream()
                .mapToDouble(line -> Objects.requireNonNull(line.baseline()).time().value())
                .sum()));
  }

  private Row family(String prefix, String answer) {
    return new Row(prefix, lab -> measure(lab, prefix, answer));
  }

  private List<Line> measure(Lab lab, String prefix, String answer) throws IOException {
    if (folder.isEmpty()) {
      lab.note("Skipped: name a folder of SATLIB's files with --dimacs or CHR4J_DIMACS.");
      return List.of();
    }
    List<String> formulas = read(folder.get(), prefix, lab.size(Integer.MAX_VALUE, 1));
    if (formulas.isEmpty()) {
      lab.note("Skipped %s: there is no %s*.cnf in %s.".formatted(prefix, prefix, folder.get()));
      return List.of();
    }
    String label = prefix + " (" + formulas.size() + ")";
    String expected = Collections.nCopies(formulas.size(), answer).toString();
    int warmUps = lab.size(WARM_UPS, 0);
    Timing ours =
        lab.time(new Solving(Solver.CHR4J, formulas, warmUps), Schedule.ONCE)
            .expect(expected, "chr4j");
    Timing sat4j =
        lab.time(new Solving(Solver.SAT4J, formulas, warmUps), Schedule.ONCE)
            .expect(expected, SAT4J);
    List<Line> lines = new ArrayList<>();
    lines.add(Line.speedUp(label, ours.millis(), SAT4J, sat4j.millis()));
    if (lab.has("minisat", "minisat")) {
      Timing minisat = MiniSat.time(lab.newFolder("minisat"), formulas).expect(expected, MINISAT);
      lines.add(Line.cost(label, ours.millis(), MINISAT, minisat.millis()));
    }
    return lines;
  }

  private static List<String> read(Path folder, String prefix, int most) throws IOException {
    List<Path> files = new ArrayList<>();
    try (var matches = Files.newDirectoryStream(folder, prefix + "*.cnf")) {
      matches.forEach(files::add);
    }
    List<String> formulas = new ArrayList<>();
    for (Path file : files.stream().sorted().limit(most).toList()) {
      formulas.add(Solving.text(Dimacs.read(file)));
    }
    return formulas;
  }
}
