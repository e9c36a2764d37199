package org.chr4j.shell.compile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Source;
import org.chr4j.processor.parse.HandlerText;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.parse.ProgramParser;
import org.chr4j.runtime.syntax.SourceText;
import org.chr4j.runtime.syntax.SyntaxException;
import org.chr4j.runtime.syntax.TermReader;
import org.jspecify.annotations.Nullable;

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
    HandlerText handler =
        new HandlerText(List.of(), List.of(), List.of(source()), List.of(), RuleText::beside);
    return InputException.unlessClean(problems -> ProgramParser.parse(handler, problems));
  }

  Source source() {
    return new Source(text, name, 0);
  }

  Path folder() {
    return Path.of(name).resolveSibling("");
  }

  private static @Nullable Source beside(Place from, String name) {
    Path loader = Path.of(Objects.requireNonNull(from.source().fileName()));
    return Stream.of(name + ".pl", name)
        .map(candidate -> loader.resolveSibling(candidate).normalize())
        .filter(Files::isRegularFile)
        .findFirst()
        .map(file -> read(file).source())
        .orElse(null);
  }
}
