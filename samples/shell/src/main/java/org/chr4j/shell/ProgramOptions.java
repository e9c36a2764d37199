package org.chr4j.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.chr4j.annotations.Mode;
import org.chr4j.shell.compile.CheckedRules;
import org.chr4j.shell.compile.CompiledRules;
import org.chr4j.shell.compile.CompilerOptions;
import org.chr4j.shell.compile.RuleCompiler;
import org.chr4j.shell.compile.RuleText;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The rule file, and what every command needs to know to compile it. */
final class ProgramOptions {
  @Parameters(index = "0", paramLabel = "FILE", description = "Rules in SWI-Prolog's .chr format.")
  Path file = Path.of("");

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "plain (the default), adaptive or sat.")
  Mode mode = Mode.PLAIN;

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "Folders and jars with Java classes that the rules call.")
  String classPath = "";

  CompiledRules compile(GoalOptions goals, boolean trace, Consumer<String> warnings) {
    CompilerOptions options =
        new CompilerOptions(mode, goals.complete, trace, !goals.unoptimized, classPathEntries());
    return new RuleCompiler(options, warnings).compile(RuleText.read(file));
  }

  CheckedRules check(List<RuleText> invariants, Consumer<String> warnings) {
    CompilerOptions options = new CompilerOptions(mode, false, false, true, classPathEntries());
    return new RuleCompiler(options, warnings).check(RuleText.read(file), invariants);
  }

  private List<Path> classPathEntries() {
    return Arrays.stream(classPath.split(File.pathSeparator))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }
}
