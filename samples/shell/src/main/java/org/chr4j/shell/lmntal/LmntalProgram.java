package org.chr4j.shell.lmntal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chr4j.annotations.Mode;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.shell.compile.CompilerOptions;
import org.chr4j.shell.compile.Embedding;
import org.chr4j.shell.compile.InputException;
import org.chr4j.shell.compile.RuleCompiler;
import org.chr4j.shell.compile.RuleText;
import org.chr4j.shell.lmntal.check.Program;
import org.chr4j.shell.lmntal.check.ProgramChecker;
import org.chr4j.shell.lmntal.run.Machine;
import org.chr4j.shell.lmntal.syntax.Parser;
import org.chr4j.shell.lmntal.translate.Translation;
import org.chr4j.shell.lmntal.translate.Translator;

/** An LMNtal file, read, checked and translated. */
public record LmntalProgram(String name, Program checked, Translation translation) {
  /** Reading recurses as deep as terms are nested. Only the pages that it touches take memory. */
  private static final long READER_STACK_BYTES = 1L << 30;

  /** The translation has already put its heads in the best order. */
  private static final List<String> SKIPPED_PASSES = List.of("JoinOrder", "Rivals");

  private static final Pattern CHR_ERROR =
      Pattern.compile("CHR(:(?<line>\\d+):\\d+)?: error: (\\[\\w+] )?(?<cause>.*)");

  /** Throws an {@link InputException} with the place of the first mistake, if there is one. */
  public static LmntalProgram read(RuleText file) {
    Executor deepStack = job -> new Thread(null, job, "LMNtal reader", READER_STACK_BYTES).start();
    try {
      return CompletableFuture.supplyAsync(() -> translate(file), deepStack).join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof StackOverflowError) {
        throw new InputException(file.name() + ": error: a guard is nested too deeply");
      } else if (failure.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw failure.getCause() instanceof InputException mistake ? mistake : failure;
    }
  }

  private static LmntalProgram translate(RuleText file) {
    Program checked = ProgramChecker.check(file.name(), Parser.parse(file.name(), file.text()));
    return new LmntalProgram(file.name(), checked, Translator.translate(checked));
  }

  /** Compiles the translation with chr4j, and returns an empty handler. */
  public PlainHandler compile() {
    CompilerOptions options = new CompilerOptions(Mode.PLAIN, false, false, true, List.of());
    Embedding embedding =
        new Embedding(translation.declarations(), Machine.VOCABULARY, SKIPPED_PASSES);
    try {
      RuleText rules = new RuleText("CHR", translation.rules());
      return (PlainHandler)
          new RuleCompiler(options, warning -> {}).compile(rules, embedding).newHandler();
    } catch (InputException refusal) {
      throw inTermsOfSource(refusal);
    }
  }

  /** The CHR compiler refuses a rule that is too large, but the user has not seen that text. */
  private InputException inTermsOfSource(InputException refusal) {
    Matcher error = CHR_ERROR.matcher(String.valueOf(refusal.getMessage()));
    if (!error.find()) {
      return refusal;
    }
    String line = error.group("line");
    String cause = "cannot be compiled as CHR: " + error.group("cause");
    return line == null
        ? new InputException(name + ": error: the program " + cause)
        : checked
            .rules()
            .get(translation.ruleAt(Integer.parseInt(line)))
            .place()
            .error("this rule " + cause);
  }
}
