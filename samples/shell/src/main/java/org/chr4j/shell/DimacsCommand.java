package org.chr4j.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.chr4j.runtime.sat.Cnf;
import org.chr4j.runtime.sat.Dimacs;
import org.chr4j.runtime.sat.DimacsException;
import org.chr4j.runtime.sat.SatSolver;
import org.chr4j.runtime.sat.Statistics;
import org.chr4j.runtime.sat.Status;
import org.chr4j.shell.compile.InputException;
import org.chr4j.shell.query.ProgressLine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code chr dimacs}. */
@Command(
    name = "dimacs",
    header = "Solve a propositional formula in DIMACS CNF.",
    description = "Answers in the format of the SAT competition.%n",
    footer = "%nStatus: 10 satisfiable, 20 unsatisfiable, 0 stopped, 1 bad file, 2 bad option.")
final class DimacsCommand implements Callable<Integer> {
  private static final int LINE_WIDTH = 78;

  private final Streams streams;

  @Parameters(paramLabel = "FILE", description = "The formula.")
  Path file = Path.of("");

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "Give up after this time.")
  @Nullable Duration timeout;

  @Option(names = "--seed", paramLabel = "N", description = "Vary the order of decisions.")
  @Nullable Long seed;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description = "Write the learned and deleted clauses there, in DRAT.")
  @Nullable Path proof;

  DimacsCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    Cnf formula = read();
    streams.print(
        "c " + formula.variableCount() + " variables, " + formula.clauseCount() + " clauses");
    SatSolver solver = new SatSolver();
    Status status = proof == null ? solve(formula, solver) : prove(formula, solver, proof);
    Statistics work = solver.statistics();
    streams.print("c " + work.conflicts() + " conflicts, " + work.decisions() + " decisions");
    return switch (status) {
      case SAT -> {
        streams.print("s SATISFIABLE");
        printValues(solver, formula.variableCount());
        yield ExitStatus.SATISFIABLE;
      }
      case UNSAT -> {
        streams.print("s UNSATISFIABLE");
        yield ExitStatus.UNSATISFIABLE;
      }
      case UNKNOWN, STOPPED -> {
        streams.print("s UNKNOWN");
        yield ExitStatus.OK;
      }
    };
  }

  private Cnf read() {
    try {
      return Dimacs.read(file);
    } catch (IOException failure) {
      throw InputException.of(file, failure);
    } catch (DimacsException malformed) {
      throw new InputException(
          file + String.valueOf(malformed.getMessage()).replaceFirst("^line ", ":"));
    }
  }

  private Status prove(Cnf formula, SatSolver solver, Path target) {
    try {
      if (Files.exists(target) && Files.isSameFile(file, target)) {
        throw new InputException(target + ": the proof would overwrite the formula");
      }
      try (Writer out = Files.newBufferedWriter(target)) {
        solver.setProofLog(new DratWriter(out));
        return solve(formula, solver);
      }
    } catch (IOException failure) {
      throw InputException.of(target, failure);
    } catch (UncheckedIOException failure) {
      throw InputException.of(target, Objects.requireNonNull(failure.getCause()));
    }
  }

  private Status solve(Cnf formula, SatSolver solver) {
    formula.loadInto(solver);
    if (seed != null) {
      solver.setSeed(seed);
    }
    ProgressLine progress = new ProgressLine(streams.err(), streams.errIsTerminal());
    long started = System.nanoTime();
    long allowed = timeout == null ? Long.MAX_VALUE : timeout.toNanos();
    solver.onProgress(
        work -> {
          progress.show(work);
          return System.nanoTime() - started < allowed;
        });
    Status status = solver.solve();
    progress.clear();
    return status;
  }

  private void printValues(SatSolver solver, int variables) {
    StringBuilder line = new StringBuilder("v");
    for (int variable = 1; variable <= variables; variable++) {
      String literal = " " + (solver.isTrue(variable) ? variable : -variable);
      if (line.length() + literal.length() > LINE_WIDTH) {
        streams.print(line.toString());
        line.setLength(1);
      }
      line.append(literal);
    }
    streams.print(line + " 0");
  }
}
