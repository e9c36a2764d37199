package org.chr4j.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import org.chr4j.shell.compile.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The shell's entry point. */
@Command(
    name = "chr",
    description = "Compiles Constraint Handling Rules to Java and runs them.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nRun 'chr COMMAND --help' for a command's options.")
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    // Samples, and Java methods that rules call, print through these two.
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    Streams streams =
        new Streams(
            System.in,
            new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            Boolean.getBoolean("chr.terminal"));
    System.exit(execute(streams, arguments));
  }

  static int execute(Streams streams, String... arguments) {
    CommandLine shell =
        new CommandLine(new Main())
            .addSubcommand(new RunCommand(streams))
            .addSubcommand(new ReplCommand(streams))
            .addSubcommand(new CheckCommand(streams))
            .addSubcommand(new ExploreCommand(streams))
            .addSubcommand(new DimacsCommand(streams))
            .addSubcommand(new LmntalCommand(streams))
            .addSubcommand(new CommandLine(new SampleCommand(streams)).setStopAtPositional(true))
            .setOut(streams.out())
            .setErr(streams.err())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((mistake, all) -> misused(streams, mistake))
            .setExecutionExceptionHandler(
                (thrown, command, parsed) -> {
                  if (!(thrown instanceof InputException)) {
                    throw thrown;
                  }
                  streams.complain(String.valueOf(thrown.getMessage()));
                  return ExitStatus.BAD_FILE;
                });
    try {
      return shell.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (OutOfMemoryError full) {
      streams.complain("chr: out of memory; raise -Xmx in CHR_JAVA_OPTS");
      return ExitStatus.STOPPED;
    } finally {
      streams.out().flush();
      streams.err().flush();
    }
  }

  private static int misused(Streams streams, ParameterException mistake) {
    String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
    streams.complain(command + ": " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, streams.err());
    streams.complain("Try '" + command + " --help'.");
    return ExitStatus.BAD_USAGE;
  }
}
