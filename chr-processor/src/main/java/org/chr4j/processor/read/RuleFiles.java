package org.chr4j.processor.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.parse.Sizes;
import org.chr4j.runtime.syntax.SourceText;
import org.chr4j.runtime.syntax.SyntaxException;

/** Finds and decodes {@code .chr} files. */
final class RuleFiles {
  private static final List<StandardLocation> SEARCH_PATH =
      List.of(
          StandardLocation.CLASS_OUTPUT, StandardLocation.SOURCE_PATH, StandardLocation.CLASS_PATH);
  private static final int LARGEST = 4 << 20;

  private RuleFiles() {}

  /** Reads a file from the package, or if its name starts with a slash, from the root. */
  static String read(Filer filer, String packageName, String name, Place annotation) {
    boolean absolute = name.startsWith("/");
    for (StandardLocation location : SEARCH_PATH) {
      byte[] bytes;
      try (InputStream in =
          filer
              .getResource(
                  location, absolute ? "" : packageName, absolute ? name.substring(1) : name)
              .openInputStream()) {
        bytes = in.readNBytes(LARGEST + 1);
      } catch (IOException | RuntimeException notThere) {
        // Compilers differ in what they throw for a missing file, a bad name or an unset location.
        continue;
      }
      Sizes.check(bytes.length, LARGEST, "bytes in " + name, annotation);
      try {
        return SourceText.decode(bytes);
      } catch (SyntaxException undecodable) {
        throw Message.RULE_FILE_UNREADABLE
            .at(annotation, name, String.valueOf(undecodable.getMessage()))
            .reject();
      }
    }
    String path =
        absolute || packageName.isEmpty() ? name : packageName.replace('.', '/') + "/" + name;
    throw Message.RULE_FILE_NOT_FOUND.at(annotation, path).reject();
  }
}
