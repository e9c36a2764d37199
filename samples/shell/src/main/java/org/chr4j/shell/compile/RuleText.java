package org.chr4j.shell.compile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.parse.HandlerText;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.parse.ProgramParser;
import org.chr4j.runtime.syntax.SourceText;
import org.chr4j.runtime.syntax.SyntaxException;
import org.chr4j.runtime.syntax.TermReader;

/**
 * The decoded contents of a rule file.
 *
 * @param name the file as the user named it
 */
public record RuleText(String name, String text) {
  /** Reads a file in any of the encodings that the processor takes. */
  public static RuleText read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(TermReader.MAX_TEXT_LENGTH);
      if (in.read() >= 0) {
        throw new InputException(file + ": too large for a rule file");
      }
      return new RuleText(file.toString(), SourceText.decode(bytes));
    } catch (IOException failure) {
      throw InputException.of(file, failure);
    } catch (SyntaxException undecodable) {
      throw new InputException(
          String.valueOf(undecodable.getMessage())
              .replaceFirst("^line (\\d+), column (\\d+)", ":$1:$2")
              .transform(rest -> file + rest));
    }
  }

  /** Returns the declarations, operators and rules. */
  public ParsedProgram parse() {
    HandlerText handler = new HandlerText(List.of(), List.of(), List.of(source()));
    return InputException.unlessClean(problems -> ProgramParser.parse(handler, problems));
  }

  Source source() {
    return new Source(text, name, 0);
  }
}
