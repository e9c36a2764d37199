package org.chr4j.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.chr4j.runtime.sat.DimacsException;
import org.chr4j.shell.compile.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code chr sample}. */
@Command(name = "sample", header = "List the sample programs, or run one.")
final class SampleCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "The sample to run.")
  @Nullable String name;

  @Parameters(index = "1..*", paramLabel = "ARGS", description = "Its arguments.")
  List<String> arguments = new ArrayList<>();

  SampleCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws ReflectiveOperationException {
    List<Sample> samples = Sample.all();
    if (name == null) {
      list(samples);
      return ExitStatus.OK;
    }
    for (Sample sample : samples) {
      if (sample.name().equalsIgnoreCase(name)) {
        return run(sample);
      }
    }
    streams.complain("chr sample: there is no sample " + name + "; 'chr sample' lists them");
    return ExitStatus.BAD_USAGE;
  }

  private void list(List<Sample> samples) {
    int width = samples.stream().mapToInt(sample -> sample.name().length()).max().orElse(0);
    for (Sample sample : samples) {
      String gap = " ".repeat(width + 2 - sample.name().length());
      streams.print(sample.name() + gap + sample.description());
    }
  }

  private int run(Sample sample) throws ReflectiveOperationException {
    if (arguments.equals(List.of("--help"))) {
      list(List.of(sample));
      return ExitStatus.OK;
    }
    try {
      sample.mainMethod().invoke(null, (Object) arguments.toArray(new String[0]));
      return ExitStatus.OK;
    } catch (InvocationTargetException wrapped) {
      Throwable thrown = wrapped.getCause();
      Throwable cause = thrown instanceof UncheckedIOException io ? io.getCause() : thrown;
      if (cause instanceof FileSystemException failure) {
        throw InputException.of(String.valueOf(failure.getFile()), failure);
      }
      if (!(cause instanceof IllegalArgumentException
          || cause instanceof IOException
          || cause instanceof DimacsException)) {
        throw wrapped;
      }
      String lead = cause instanceof NumberFormatException ? "expected a number. " : "";
      streams.complain("chr sample " + sample.name() + ": " + lead + cause.getMessage());
      return ExitStatus.BAD_USAGE;
    }
  }
}
